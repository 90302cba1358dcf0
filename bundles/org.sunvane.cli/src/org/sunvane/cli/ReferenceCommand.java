package org.sunvane.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import picocli.CommandLine.Command;

/** {@code sunvane reference}: the language reference in Markdown, from the services' own descriptions. */
@Command(
        name = "reference",
        description = "Prints every block and key that the installed services describe, as Markdown.")
final class ReferenceCommand implements Runnable {
    private static final String OPENING = """
            # Reference

            Every block and key, as the services describe them. `sunvane reference` prints this page, with any further \
            services that are installed. [The study language](language.md) has the rules that all blocks share.
            """;

    private final Terminal terminal;
    private final Catalog catalog = Catalog.installed();
    private final StringBuilder page = new StringBuilder();

    ReferenceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<BlockKind> kinds = catalog.all(BlockKind.class).stream()
                .sorted(Comparator.comparing(Analysis.class::isInstance))
                .toList();
        page.append(OPENING);
        paragraph(kinds.stream()
                .map(kind -> "[" + kind.name() + "](#" + kind.name() + ")")
                .collect(Collectors.joining(" · ")));
        for (BlockKind kind : kinds) {
            paragraph("## " + kind.name());
            paragraph(kind.help());
            paragraph("```text\n"
                    + kind.template().replaceAll("\\$\\{([^}]*)}", "$1").strip() + "\n```");
            block(kind.schema(), kind.name());
            for (String head : kind.heads(catalog)) {
                Schema schema = kind.schema(head, catalog);
                paragraph("### " + kind.name() + " = " + head);
                paragraph(schema.help());
                keys(schema.keys().stream()
                        .filter(key -> kind.schema().key(key.name()).isEmpty())
                        .toList());
            }
        }
        terminal.out().print(page);
    }

    private void block(Schema schema, String path) {
        keys(schema.headAndKeys());
        for (Schema section : schema.sections()) {
            String label = section.presence() == Schema.Presence.LABELLED ? " \"a name\"" : "";
            paragraph("### " + path + ": `" + section.name() + label + " { }`");
            paragraph(section.help());
            block(section, path + ", " + section.name());
        }
    }

    private void keys(List<Key<?>> keys) {
        if (keys.isEmpty()) {
            return;
        }
        paragraph("| key | takes | default | meaning |\n|---|---|---|---|");
        for (Key<?> key : keys) {
            String takes = key.type().form(catalog).description();
            page.append(Stream.of(written(key), takes, fallback(key), key.help())
                    .map(ReferenceCommand::cell)
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        keys.forEach(this::words);
    }

    /** Lists a key's words where they explain themselves. */
    private void words(Key<?> key) {
        String list = key.type().form(catalog).words().stream()
                .filter(word -> !word.help().isEmpty())
                .map(word -> "- `" + word.name() + "`: " + cell(word.help()))
                .collect(Collectors.joining("\n"));
        if (!list.isEmpty() && page.indexOf(list) < 0) {
            paragraph("Words for `" + key.name() + "`:\n\n" + list);
        }
    }

    private static String written(Key<?> key) {
        return "`" + key.name()
                + switch (key.use()) {
                    case LABELLED -> " \"a name\"`";
                    case COMPARED -> " over` " + Names.or(key.others());
                    default -> "`";
                };
    }

    private static String fallback(Key<?> key) {
        return switch (key.use()) {
            case REQUIRED -> "required";
            case DEFAULTED -> "`" + key.fallback() + "`";
            default -> key.fallback();
        };
    }

    private static String cell(String text) {
        return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;").replace('\n', ' ');
    }

    private void paragraph(String text) {
        page.append('\n').append(text).append('\n');
    }
}
