package org.sunvane.language.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.text.Lines;

/** Proposals that start a statement: templates of blocks, and the keys and inner blocks of a schema. */
final class StatementProposals {
    private static final Pattern NAME = Pattern.compile("^(\\w+ \\$\\{)(\\w+)}");

    private StatementProposals() {}

    static void blocks(OpenStudy study, ProposalCollector collector) {
        Set<String> taken =
                study.visibleBlocks().stream().map(Declaration::getName).collect(Collectors.toSet());
        for (BlockKind kind : study.catalog().all(BlockKind.class)) {
            Category category = Category.of(kind);
            String detail = category == Category.ANALYSIS ? "new analysis" : "new block";
            collector.template(
                    category,
                    kind.name(),
                    detail,
                    Help.of(kind.schema()),
                    withFreeName(kind.template().strip(), taken));
        }
        collector.template(Category.IMPORT, "import", "another study", Hovers.IMPORT, "import \"${}\"");
        collector.template(Category.KEY, "title", "of the report", Hovers.TITLE, "title \"${}\"");
    }

    private static String withFreeName(String template, Set<String> taken) {
        return NAME.matcher(template).replaceFirst(found -> {
            String name = found.group(2);
            for (int number = 2; taken.contains(name); number++) {
                name = found.group(2) + number;
            }
            return Matcher.quoteReplacement(found.group(1) + name + "}");
        });
    }

    /** Required keys come first. What may stand only once is left out if it is there. */
    static void members(Schema schema, Set<String> present, Catalog catalog, ProposalCollector collector) {
        schema.keys().stream()
                .sorted(Comparator.comparing(key -> key.use() != Key.Use.REQUIRED))
                .forEach(key -> key(key, present.contains(key.name()), Help.of(key, catalog), collector));
        for (Schema section : schema.sections()) {
            boolean labelled = section.presence() == Schema.Presence.LABELLED;
            if (labelled || !present.contains(section.name())) {
                String heading = section.name() + (labelled ? " \"${name}\"" : "");
                collector.template(
                        Category.SECTION,
                        section.name() + " { }",
                        "",
                        Help.of(section),
                        heading + " {\n" + Lines.INDENT + content(section) + "\n}");
            }
        }
    }

    /** An inner block starts with the keys that it must have. */
    private static String content(Schema section) {
        List<String> required = section.keys().stream()
                .filter(key -> key.use() == Key.Use.REQUIRED)
                .map(key -> key.name() + " = ${}")
                .toList();
        return required.isEmpty() ? "${}" : String.join("\n" + Lines.INDENT, required);
    }

    private static void key(Key<?> key, boolean present, Help help, ProposalCollector collector) {
        String name = key.name();
        switch (key.use()) {
            case LABELLED -> collector.template(Category.KEY, name, "", help, name + " \"${name}\" = ${}");
            case ANY_NAME -> collector.template(Category.KEY, name, "", help, "${" + name + "} = ${}");
            case COMPARED ->
                key.others()
                        .forEach(other -> collector.template(
                                Category.KEY, name + " over " + other, "", help, name + " over " + other + " = "));
            default -> {
                if (!present) {
                    String value = key.use() == Key.Use.DEFAULTED ? "${" + key.fallback() + "}" : "";
                    collector.template(
                            Category.KEY,
                            name,
                            key.use() == Key.Use.REQUIRED ? "required" : key.fallback(),
                            help,
                            name + " = " + value);
                }
            }
        }
    }
}
