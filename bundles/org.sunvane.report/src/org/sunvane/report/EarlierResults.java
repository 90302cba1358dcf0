package org.sunvane.report;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sunvane.core.result.Input;

/** Knows which files in a results folder an earlier run wrote, since only those may be replaced or removed. */
final class EarlierResults {
    private static final int HEAD_BYTES = 400;

    private record Index(String generator, List<Analysis> analyses) {}

    private record Analysis(List<Written> tables) {}

    private record Written(String file, String sha256) {}

    private final Path folder;
    private final Map<String, String> tables = new HashMap<>();

    EarlierResults(Path folder) throws IOException {
        this.folder = folder;
        if (isSigned(Reports.JSON)) {
            try (Reader in = Files.newBufferedReader(folder.resolve(Reports.JSON))) {
                present(new Gson().fromJson(in, Index.class).analyses()).stream()
                        .flatMap(analysis -> present(analysis.tables()).stream())
                        .filter(table -> table.file() != null && table.file().matches("[^./\\\\:]+/[a-z0-9_]+\\.csv"))
                        .forEach(table -> tables.put(table.file(), table.sha256()));
            } catch (JsonParseException damaged) {
                tables.clear();
            }
        }
    }

    /** Whether a file, which exists, is Sunvane's to replace. */
    boolean owns(String file) throws IOException {
        if (file.equals(Reports.JSON) || file.equals(Reports.HTML)) {
            return isSigned(file);
        }
        return isPlainFile(file) && tables.containsKey(file);
    }

    /** Removes the earlier tables that the new results lack, unless someone has changed them since. */
    void removeAllBut(Set<String> kept) throws IOException {
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Path file = folder.resolve(table.getKey());
            if (kept.stream().noneMatch(table.getKey()::equalsIgnoreCase)
                    && isPlainFile(table.getKey())
                    && Input.of(file).sha256().equals(table.getValue())) {
                Files.deleteIfExists(file);
                Staging.removeIfEmpty(file.getParent());
            }
        }
    }

    private boolean isSigned(String file) throws IOException {
        if (!isPlainFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return head.matches("(?s).*\"generator\"(:| content=) ?\"" + Reports.GENERATOR + "\".*");
        }
    }

    private boolean isPlainFile(String file) {
        Path path = folder.resolve(file);
        return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                && (path.getParent().equals(folder) || !Files.isSymbolicLink(path.getParent()));
    }

    private static <T> List<T> present(List<T> items) {
        return items == null
                ? List.of()
                : items.stream().filter(Objects::nonNull).toList();
    }
}
