package org.sunvane.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that a bundle's packages form layers, so that there is no cycle among them. */
public final class PackageOrder {
    private PackageOrder() {}

    /** @param layers the packages below the bundle's own, from the lowest up; that one itself is the empty name */
    public static void assertLayered(String bundle, String... layers) throws IOException {
        List<String> order = List.of(layers);
        Pattern reference = Pattern.compile(Pattern.quote(bundle) + "(?:\\.([a-z]+))?\\.[A-Z]");
        Path root = Project.file("bundles/" + bundle + "/src/" + bundle.replace('.', '/'));
        List<String> upward = new ArrayList<>();
        Set<String> found = new HashSet<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String own = root.relativize(file.getParent()).toString();
                found.add(own);
                reference
                        .matcher(Files.readString(file))
                        .results()
                        .map(match -> match.group(1) == null ? "" : match.group(1))
                        .filter(used -> order.indexOf(used) > order.indexOf(own))
                        .forEach(used -> upward.add(root.relativize(file) + " uses " + used));
            }
        }
        assertEquals(Set.copyOf(order), found);
        assertEquals(List.of(), upward);
    }
}
