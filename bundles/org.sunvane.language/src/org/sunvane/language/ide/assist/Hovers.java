package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.settings.Form;
import org.sunvane.core.settings.Schema;
import org.sunvane.language.Schemas;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Member;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Section;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.Title;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Explains a token: a kind of block, a block, a key, a model or optimizer, or a name in a formula. */
public final class Hovers {
    static final Help TITLE = Help.of("title", "The heading of the report.");
    static final Help IMPORT = Help.of(
            "import", "Brings the blocks of another study into sight. Its analyses run only if one here uses them.");
    static final Help EXTENDS = Help.of(
            "extends", "Inherits the settings of another block of the same kind, and its inner blocks key by key.");

    private static final int MAX_SETTINGS = 8;

    private Hovers() {}

    public static Optional<Help> at(OpenStudy study, int offset) {
        return Tokens.of(study.text()).stream()
                .filter(token -> token.role() != Role.COMMENT && token.role() != Role.SIGN)
                .filter(token -> token.range().touches(offset))
                .reduce((earlier, later) -> later)
                .flatMap(token -> study.elementAt(token.offset()).flatMap(element -> explain(study, element, token)));
    }

    private static Optional<Help> explain(OpenStudy study, EObject element, Token token) {
        if (element instanceof Title || element instanceof Import) {
            return Optional.of(element instanceof Title ? TITLE : IMPORT);
        }
        if (element instanceof Declaration block) {
            return switch (token.role()) {
                case KIND -> study.catalog().find(BlockKind.class, token.text()).map(kind -> Help.of(kind.schema()));
                case KEYWORD -> Optional.of(EXTENDS);
                case NAME -> Optional.of(block(study, block));
                default ->
                    Optional.ofNullable(block.getParent())
                            .filter(parent -> !parent.eIsProxy())
                            .map(parent -> block(study, parent));
            };
        }
        if (element instanceof Section) {
            return study.schema(element).map(Help::of);
        }
        Optional<Declaration> target =
                element instanceof Reference reference ? study.target(reference) : Optional.empty();
        return target.map(block -> block(study, block))
                .or(() -> study.form(element).flatMap(form -> word(form, token)))
                .or(() -> varied(study, element, token))
                .or(() -> study.key(element).map(key -> Help.of(key, study.catalog())));
    }

    /** In a setting whose label is a path, all but the key is explained by the setting at that path. */
    private static Optional<Help> varied(OpenStudy study, EObject element, Token token) {

        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Setting.class))
                .filter(setting -> token.role() != Role.KEY)
                .flatMap(study::settingAtLabel)
                .map(path -> word(path.key().type().form(study.catalog()), token)
                        .orElseGet(() -> Help.of(path, study.catalog())));
    }

    private static Optional<Help> word(Form form, Token token) {
        return form.words().stream()
                .filter(word -> token.role() == Role.WORD)
                .filter(word -> word.name().equals(token.text()) && !word.help().isEmpty())
                .map(word -> Help.of(word.name(), word.help()))
                .findFirst();
    }

    private static Help block(OpenStudy study, Declaration block) {
        String comment = commentAbove(block);
        Help help = Help.of(
                block.getKind() + " " + block.getName(),
                comment.isEmpty() ? study.schema(block).map(Schema::help).orElse("") : comment);
        help = help.with("Is", Schemas.head(block).stream().map(Nodes::text).collect(Collectors.joining(", ")));
        if (block.getParent() != null && !block.getParent().eIsProxy()) {
            help = help.with("Extends", block.getParent().getName());
        }
        List<Member> members = block.getMembers();
        for (Member member : members.subList(0, Math.min(MAX_SETTINGS, members.size()))) {
            help = help.with(Members.title(member), member instanceof Section ? "{ … }" : Members.value(member));
        }
        Place place = OpenStudy.placeOf(block);
        return help.with("And", members.size() > MAX_SETTINGS ? members.size() - MAX_SETTINGS + " more" : "")
                .with(
                        "Declared in",
                        place.file().equals(study.file())
                                ? ""
                                : Place.name(place.file(), study.file().getParent()));
    }

    /** The comments on the lines right above a block. */
    private static String commentAbove(Declaration block) {
        List<String> lines = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(block).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            String study = leaf.getRootNode().getText();
            boolean ownLine = study.substring(Lines.start(study, leaf.getTotalOffset()), leaf.getTotalOffset())
                    .isBlank();
            if (leaf.getText().startsWith("/")) {
                if (ownLine) {
                    lines.add(leaf.getText().replaceAll("(?m)^\\s*(//+|/\\*+|\\*(?!/))|\\*/$", " "));
                }
            } else if (Lines.breaks(leaf.getText()) > (ownLine ? 0 : 1)) {
                lines.clear();
            }
        }
        return String.join(" ", lines).replaceAll("\\s+", " ").strip();
    }
}
