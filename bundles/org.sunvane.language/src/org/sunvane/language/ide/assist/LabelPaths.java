package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.settings.PathLabelled;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.SettingPath;
import org.sunvane.language.Schemas;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** The settings that the label of a {@link PathLabelled} key may name, as a sweep's {@code vary} does in its analysis. */
final class LabelPaths {
    private final OpenStudy study;
    private final List<SettingPath> paths;

    private LabelPaths(OpenStudy study, List<SettingPath> paths) {
        this.study = study;
        this.paths = paths;
    }

    /**
     * There are none unless the block that is named is sound. The block that names it may be half typed.
     *
     * @param offset within the block that has the key
     */
    static LabelPaths at(OpenStudy study, int offset, Schema schema, PathLabelled<?> type) {
        List<String> kinds = schema.key(type.blockKey())
                .map(key -> key.type().form(study.catalog()).kinds())
                .orElse(List.of());
        List<Token> block = statement(study.text(), offset);
        Optional<String> name = wordAfter(block, type.blockKey(), "=")
                .or(() -> wordAfter(block, "extends")
                        .flatMap(parent -> inherited(study, block.get(0).text(), parent, type.blockKey())));
        return new LabelPaths(
                study,
                name.flatMap(found -> study.block(found, kinds))
                        .map(SettingPath::of)
                        .orElse(List.of()));
    }

    Optional<SettingPath> find(String label) {
        return paths.stream()
                .filter(path -> path.path().equals(label.replace("\"", "")))
                .findFirst();
    }

    /** Those that the block has a value for come first. */
    void offer(ProposalCollector collector) {
        paths.stream()
                .sorted(Comparator.comparing(path -> path.entry().isEmpty()))
                .forEach(path -> collector.text(Category.KEY, path.path(), value(path), Optional.of(help(path))));
    }

    Help help(SettingPath path) {
        Help key = Help.of(path.key(), study.catalog());
        return new Help(path.path(), key.meaning(), key.facts())
                .with("In " + path.owner().title(), value(path));
    }

    private static String value(SettingPath path) {
        return path.entry().map(entry -> entry.value().text()).orElse("");
    }

    private static List<Token> statement(String text, int offset) {
        List<Token> statement = new ArrayList<>();
        for (Token token : Tokens.of(text)) {
            if (token.role() == Role.KIND) {
                if (token.offset() > offset) {
                    break;
                }
                statement.clear();
            }
            if (token.role() != Role.COMMENT) {
                statement.add(token);
            }
        }
        return statement;
    }

    private static Optional<String> wordAfter(List<Token> tokens, String... opening) {
        List<String> texts = tokens.stream().map(Token::text).toList();
        int start = Collections.indexOfSubList(texts, List.of(opening));
        return start < 0
                ? Optional.empty()
                : texts.stream().skip(start + (long) opening.length).findFirst();
    }

    private static Optional<String> inherited(OpenStudy study, String kind, String parent, String key) {
        return study.visibleBlocks().stream()
                .filter(block -> kind.equals(block.getKind()) && parent.equals(block.getName()))
                .flatMap(block -> Schemas.lineage(block).stream())
                .flatMap(block -> block.getMembers().stream())
                .filter(member -> key.equals(member.getKey()))
                .map(Members::value)
                .findFirst();
    }
}
