package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/**
 * One setting that a block has or could have, at any depth.
 *
 * @param path the inner blocks and references that lead to it, with points between: {@code pv.array east.tilt}
 * @param owner the block that holds the setting, which may be one that the first block uses
 * @param sections the owner's inner blocks that lead to it
 * @param entry the setting as it stands, if it is written or has a default
 */
public record SettingPath(String path, Block owner, List<Body> sections, Key<?> key, Optional<Body.Entry> entry) {
    public SettingPath {
        sections = List.copyOf(sections);
    }

    /**
     * Every setting of a block and of the blocks that it uses. Those of a used block are listed under the key that
     * names it, as {@code site.latitude}, and under its name, as {@code farm.latitude}. Of two with one path, the first
     * holds.
     */
    public static List<SettingPath> of(Block block) {
        List<SettingPath> paths = new ArrayList<>();
        collect(block, block.settings(), "", List.of(), paths);
        Block.withDependencies(block.settings().references())
                .forEach(other -> collect(other, other.settings(), other.name() + ".", List.of(), paths));
        return paths;
    }

    /**
     * The setting at a path. Quotes around a label may be left out.
     *
     * @throws ProblemException at the given place, if there is none
     */
    public static SettingPath find(Block block, String path, Place place) {
        List<SettingPath> known = of(block);
        String wanted = unquoted(path);
        return known.stream()
                .filter(one -> one.path.equals(wanted))
                .findFirst()
                .orElseThrow(() -> unknown(block, wanted, known, place).stop());
    }

    /** Whether the value stands after the owner's name, as a data block's file does. */
    public boolean isHead() {
        return sections.isEmpty() && owner.settings().schema().head().orElse(null) == key;
    }

    private static void collect(
            Block owner, Settings settings, String prefix, List<Body> sections, List<SettingPath> paths) {
        for (Key<?> key : settings.schema().headAndKeys()) {
            List<Body.Entry> entries = settings.entries(key);
            if (entries.isEmpty() && (key.use() == Key.Use.OPTIONAL || key.use() == Key.Use.REQUIRED)) {
                paths.add(new SettingPath(prefix + key.name(), owner, sections, key, Optional.empty()));
            }
            for (Body.Entry entry : entries) {
                paths.add(new SettingPath(prefix + unquoted(entry.title()), owner, sections, key, Optional.of(entry)));
            }
        }
        for (Settings inner : settings.sections()) {
            List<Body> deeper =
                    Stream.concat(sections.stream(), Stream.of(inner.body())).toList();
            collect(owner, inner, prefix + unquoted(inner.body().title()) + ".", deeper, paths);
        }
        for (Body.Entry entry : settings.body().entries()) {
            if (entry.value() instanceof Value.Word word) {
                String deeper = prefix + unquoted(entry.title()) + ".";
                word.target().ifPresent(used -> collect(used, used.settings(), deeper, List.of(), paths));
            }
        }
    }

    private static String unquoted(String title) {
        return title.replace("\"", "");
    }

    /** Offers the nearest path, or one that ends as the given one does, or else what may follow its known part. */
    private static Problem unknown(Block block, String path, List<SettingPath> known, Place place) {
        String opening = block.title() + " has no setting '" + path + "'.";
        List<String> paths = known.stream().map(SettingPath::path).distinct().toList();
        List<String> longer =
                paths.stream().filter(one -> one.endsWith("." + path)).toList();
        Optional<String> nearest = longer.isEmpty() ? Names.nearest(path, paths) : Optional.empty();
        List<String> meant = nearest.map(List::of).orElse(longer);
        if (!meant.isEmpty()) {
            List<String> quoted = meant.stream().map(one -> '"' + one + '"').toList();
            String message = opening + " Did you mean " + Names.or(quoted) + "?";
            return Problem.error(Codes.UNKNOWN_KEY, place, message);
        }
        String parent = path.substring(0, path.lastIndexOf('.') + 1);
        String prefix = paths.stream().anyMatch(one -> one.startsWith(parent)) ? parent : "";
        List<String> next = paths.stream()
                .filter(one -> one.startsWith(prefix))
                .map(one -> prefix + one.substring(prefix.length()).replaceFirst("\\..*", ".…"))
                .distinct()
                .toList();
        return Problem.error(Codes.UNKNOWN_KEY, place, opening + " Use " + Names.or(next) + ".");
    }
}
