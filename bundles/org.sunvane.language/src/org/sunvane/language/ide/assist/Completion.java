package org.sunvane.language.ide.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Form;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.PathLabelled;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.SettingPath;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.LabelPaths;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;

/** Works out where the caret stands in a study, and what the installed schemas allow there. */
public final class Completion {
    private final Caret caret;
    private final OpenStudy skeleton;
    private final ProposalCollector collector;
    private final Optional<Declaration> block;
    private final ValueProposals values;

    private final BiFunction<Schema, PathLabelled<?>, LabelPaths> paths;

    private Completion(Caret caret, OpenStudy skeleton, BiFunction<Schema, PathLabelled<?>, LabelPaths> paths) {
        this.paths = paths;
        this.caret = caret;
        this.skeleton = skeleton;
        collector = new ProposalCollector(caret);
        List<Token> statement = caret.statement();
        block = skeleton.model().getDeclarations().stream()
                .filter(each -> statement.size() > 1
                        && statement.get(0).is(each.getKind())
                        && statement.get(1).is(each.getName()))
                .findFirst();
        values = new ValueProposals(caret, skeleton, block, collector);
    }

    /** The proposals, likeliest first. The text need not parse. */
    public static List<Proposal> at(Path file, String text, int offset, Buffers buffers) {
        Caret caret = new Caret(text, offset);
        if (caret.offersNothing()) {
            return List.of();
        }
        Completion completion = new Completion(
                caret,
                OpenStudy.parse(file, Skeleton.of(caret.code(), Catalog.installed()), buffers),
                (schema, type) -> LabelPaths.at(OpenStudy.parse(file, text, buffers), offset, schema, type));
        if (caret.depth() == 0) {
            completion.outside();
        } else {
            completion.schema().ifPresent(completion::inside);
        }
        return completion.collector.list();
    }

    private void outside() {
        Optional<Token> last = caret.last().filter(token -> caret.continues() && !token.is("}"));
        if (last.isEmpty()) {
            StatementProposals.blocks(skeleton, collector);
        } else if (last.get().role() == Role.KIND && last.get().is("import")) {
            FileProposals.studies(skeleton, caret, collector);
        } else if (last.get().role() == Role.NAME) {
            collector.word(Category.WORD, "extends", "", Optional.of(Hovers.EXTENDS));
        } else if (last.get().is("extends")) {
            block.ifPresent(own -> values.names(List.of(own.getKind())));
        } else if (last.get().is("=", ",")) {
            block.flatMap(skeleton::schema).flatMap(Schema::head).ifPresent(values::first);
        }
    }

    private Optional<Schema> schema() {
        Optional<Schema> schema = block.flatMap(skeleton::schema);
        for (String section : caret.sections()) {
            schema = schema.flatMap(outer -> outer.section(section));
        }
        return schema;
    }

    private void inside(Schema schema) {
        List<Token> setting = caret.setting();
        if (setting.isEmpty()) {
            StatementProposals.members(schema, caret.siblings(), skeleton.catalog(), collector);
            return;
        }
        Optional<Key<?>> key = schema.key(setting.get(0).text());
        List<Token> value = setting.stream().dropWhile(token -> !token.is("=")).toList();
        if (key.isPresent() && key.get().type() instanceof PathLabelled<?> type) {
            LabelPaths known = paths.apply(schema, type);
            if (setting.size() == 1) {
                offerPaths(known);
                return;
            }
            Optional<Key<?>> varied = known.find(
                            setting.get(1).role() == Role.TEXT ? setting.get(1).content() : "")
                    .map(SettingPath::key);
            if (value.size() == 1 && varied.filter(this::takesNumbers).isPresent()) {
                values.words(key.get());
            }
            key = varied.isPresent() ? varied : key;
        }
        if (value.isEmpty()) {
            key.ifPresent(found -> beforeEquals(found, setting));
            return;
        }
        boolean whole = key.map(found -> values.next(found, value))
                .orElse(!value.get(value.size() - 1).awaitsMore());
        if (whole && !caret.isTight()) {
            StatementProposals.members(schema, caret.siblings(), skeleton.catalog(), collector);
        }
    }

    /** Those that the block has a value for come first. */
    private void offerPaths(LabelPaths known) {
        known.all().stream()
                .sorted(Comparator.comparing(path -> path.entry().isEmpty()))
                .forEach(path -> collector.text(
                        Category.KEY, path.path(), Help.value(path), Optional.of(Help.of(path, skeleton.catalog()))));
    }

    /** Only then do the words of a path-labelled key, which are distributions, apply. */
    private boolean takesNumbers(Key<?> key) {
        Form form = key.type().form(skeleton.catalog());
        return !form.units().isEmpty()
                || form.words().isEmpty() && form.kinds().isEmpty() && form.role() == Form.Role.PLAIN;
    }

    private void beforeEquals(Key<?> key, List<Token> setting) {
        if (key.use() == Key.Use.COMPARED && setting.size() <= 2) {
            for (String word : setting.size() == 1 ? List.of("over") : key.others()) {
                collector.word(Category.WORD, word, "", Optional.empty());
            }
        }
    }
}
