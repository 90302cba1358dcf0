package org.sunvane.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.testing.Project;

/** The site, and the bare Eclipse into which this module's POM had the p2 director install from it. */
class UpdateSiteTest {
    private static final Path SITE = Project.file("releng/org.sunvane.site/target");
    private static final Path ECLIPSE = Project.file("releng/org.sunvane.install.tests/target/eclipse");

    @Test
    void theInstalledFeatureRunsTheChainedExampleWithoutTheVectorApi(@TempDir Path folder) throws Exception {
        Path launcher;
        try (Stream<Path> files = Files.walk(ECLIPSE)) {
            launcher = files.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String study = Project.file("examples/island-cabin.study").toString();
        List<String> words = List.of(
                java,
                "-Djava.awt.headless=true",
                "-jar",
                launcher.toString(),
                "-nosplash",
                "-data",
                "@none",
                "-application",
                "org.sunvane.cli.main",
                "run",
                study);

        String output = Command.start(folder, Map.of(), words).expect(0);

        assertTrue(output.contains("sizing "), output);
        assertTrue(Files.readString(folder.resolve("island-cabin-results/report.html"))
                .contains("<svg"));
    }

    @Test
    void publishesNothingOfThePlatform() {
        List<String> published = bundles(SITE);
        List<String> platform = bundles(Project.file("releng/org.sunvane.bare/target"));

        assertTrue(published.containsAll(List.of("org.sunvane.ui", "org.eclipse.xtext")), published.toString());
        assertTrue(platform.containsAll(List.of("org.eclipse.ui", "org.apache.batik.css")), platform.toString());
        assertEquals(List.of(), published.stream().filter(platform::contains).toList());
    }

    @Test
    void theZipHoldsTheFeatureInItsCategory() throws IOException {
        try (ZipFile zip = new ZipFile(Project.list(SITE, ".zip").get(0).toFile());
                ZipInputStream metadata = new ZipInputStream(zip.getInputStream(zip.getEntry("content.jar")))) {
            metadata.getNextEntry();
            String content = new String(metadata.readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(content.contains("org.eclipse.equinox.p2.type.category"));
            assertTrue(zip.stream().anyMatch(entry -> entry.getName().startsWith("features/org.sunvane.feature_")));
        }
    }

    private static List<String> bundles(Path target) {
        return Project.list(target.resolve("repository/plugins"), ".jar").stream()
                .map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", ""))
                .toList();
    }
}
