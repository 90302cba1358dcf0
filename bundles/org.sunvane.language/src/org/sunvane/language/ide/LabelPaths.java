package org.sunvane.language.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.PathLabelled;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.SettingPath;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Setting;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** The settings that the label of a {@link PathLabelled} key may name, as a sweep's {@code vary} does in its analysis. */
public final class LabelPaths {
    private final Optional<Block> block;
    private final List<SettingPath> paths;

    private LabelPaths(Optional<Block> block) {
        this.block = block;
        paths = block.map(SettingPath::of).orElse(List.of());
    }

    /** Empty for a setting whose label is no path. */
    public static Optional<LabelPaths> of(OpenStudy study, Setting setting) {
        return setting.getLabel() != null
                        && study.key(setting).map(Key::type).orElse(null) instanceof PathLabelled<?> type
                ? Optional.of(at(
                        study,
                        Nodes.place(setting).offset(),
                        study.schema(setting).orElseThrow(),
                        type))
                : Optional.empty();
    }

    /**
     * There are none unless the block that is named has no error. The block that names it may be half typed.
     *
     * @param offset within the block that has the key
     */
    public static LabelPaths at(OpenStudy study, int offset, Schema schema, PathLabelled<?> type) {
        List<String> kinds = schema.key(type.blockKey())
                .map(key -> key.type().form(study.catalog()).kinds())
                .orElse(List.of());
        List<Token> block = statement(study.text(), offset);
        Optional<String> name = wordAfter(block, type.blockKey(), "=")
                .or(() -> wordAfter(block, "extends")
                        .flatMap(parent -> inherited(study, block.get(0).text(), parent, type.blockKey())));
        return new LabelPaths(name.flatMap(found -> study.block(found, kinds)));
    }

    public List<SettingPath> all() {
        return paths;
    }

    public Optional<SettingPath> find(String label) {
        return paths.stream()
                .filter(path -> path.path().equals(label.replace("\"", "")))
                .findFirst();
    }

    /** The block whose name opens a label, as in {@code farm.latitude}; empty if a key does, as in {@code site.latitude}. */
    public Optional<Block> namedBlock(String label) {
        Optional<Block> owner = find(label).map(SettingPath::owner);
        return block.stream()
                .flatMap(root ->
                        root.withDependencies().stream().filter(used -> !used.equals(root) && !isUnderItsOwnName(used)))
                .filter(used -> label.startsWith(used.name() + "."))
                .filter(used -> owner.filter(used.withDependencies()::contains).isPresent())
                .findFirst();
    }

    /** As in {@code site = site}, where the label goes by the key. */
    private boolean isUnderItsOwnName(Block used) {
        return find(used.name())
                .flatMap(SettingPath::entry)
                .filter(entry -> entry.value().text().equals(used.name()))
                .isPresent();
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
                .flatMap(member -> member instanceof Setting setting ? setting.getValues().stream() : Stream.empty())
                .map(Nodes::text)
                .findFirst();
    }
}
