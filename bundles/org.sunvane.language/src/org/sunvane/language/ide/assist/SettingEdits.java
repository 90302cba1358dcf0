package org.sunvane.language.ide.assist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Body;
import org.sunvane.core.settings.Change;
import org.sunvane.core.settings.SettingPath;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.Schemas;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Member;
import org.sunvane.language.study.Section;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.validation.StudyChecker;

/**
 * Gives values to keys in a study's text. A value that is written is replaced where it stands, and any other is added
 * at the end of its block, with the inner blocks that lead to it. Comments and layout stay.
 */
public final class SettingEdits {
    /**
     * @param sections the titles of the inner blocks that lead to the key
     * @param key with its label; empty for the value after the block's name
     */
    private record Assignment(String block, List<String> sections, String key, String value) {}

    private SettingEdits() {}

    /** Sets keys of a block of the study's own. */
    public static List<Edit> of(OpenStudy study, Declaration block, List<Fix.Setting> settings) {
        return apply(
                study,
                settings.stream()
                        .map(setting -> new Assignment(block.getName(), List.of(), setting.key(), setting.value()))
                        .toList());
    }

    /**
     * Writes changes to an analysis, or to the blocks that it uses, so that it gives what it gives when run with them.
     *
     * @throws ProblemException if the analysis has errors or is gone, or a setting belongs to another file
     */
    public static List<Edit> of(OpenStudy study, String analysis, List<Change> changes) {
        CheckedStudy checked = study.resource()
                .getResourceServiceProvider()
                .get(StudyChecker.class)
                .check(study.resource());
        Block block = Block.withDependencies(checked.blocks()).stream()
                .filter(one -> one.name().equals(analysis))
                .findFirst()
                .orElseThrow(() -> refusal(
                        Place.of(study.file()),
                        checked.hasErrors()
                                ? "The study has errors. Fix them, and try again."
                                : "The study no longer has a block called '" + analysis + "'. Run it again."));
        return apply(
                study,
                changes.stream().map(change -> assignment(study, block, change)).toList());
    }

    private static Assignment assignment(OpenStudy study, Block block, Change change) {
        SettingPath path = SettingPath.find(block, change.path(), change.place());
        Place owner = path.owner().place();
        if (!owner.file().equals(study.file())) {
            throw refusal(
                    owner,
                    change.path() + " belongs to " + path.owner().title() + " in "
                            + owner.file().getFileName() + ", which other studies may import. Set it to "
                            + change.value().text() + " there.");
        }
        return new Assignment(
                path.owner().name(),
                path.sections().stream().map(Body::title).toList(),
                path.isHead()
                        ? ""
                        : path.entry().map(Body.Entry::title).orElse(path.key().name()),
                change.value().text());
    }

    private static ProblemException refusal(Place place, String message) {
        return Problem.error(StudyCodes.SETTING_NOT_WRITTEN, place, message).stop();
    }

    /** Each assignment sees what those before it wrote, since two may need the same new inner block. */
    private static List<Edit> apply(OpenStudy study, List<Assignment> assignments) {
        String text = study.text();
        for (Assignment assignment : assignments) {
            Declaration block = OpenStudy.parse(study.file(), text, Buffers.NONE).model().getDeclarations().stream()
                    .filter(one -> assignment.block().equals(one.getName()))
                    .findFirst()
                    .orElseThrow();
            text = Edit.apply(List.of(edit(text, block, assignment)), text);
        }
        return difference(study.text(), text);
    }

    private static Edit edit(String text, Declaration block, Assignment assignment) {
        if (assignment.key().isEmpty()) {
            return head(block, assignment.value());
        }
        EObject parent = block;
        List<Member> members = block.getMembers();
        List<String> missing = assignment.sections();
        while (!missing.isEmpty()) {
            Optional<Section> section = find(members, Section.class, missing.get(0));
            if (section.isEmpty()) {
                return addition(text, parent, nested(missing, assignment));
            }
            parent = section.get();
            members = section.get().getMembers();
            missing = missing.subList(1, missing.size());
        }
        Optional<Setting> setting = find(members, Setting.class, assignment.key());
        return setting.isPresent()
                ? new Edit(span(setting.get().getValues()), assignment.value())
                : addition(text, parent, nested(missing, assignment));
    }

    private static Edit head(Declaration block, String value) {
        if (!Schemas.head(block).isEmpty()) {
            return new Edit(span(Schemas.head(block)), value);
        }
        List<INode> parent = NodeModelUtils.findNodesForFeature(block, StudyPackage.Literals.DECLARATION__PARENT);
        int end = parent.isEmpty()
                ? TextRange.of(OpenStudy.placeOf(block)).end()
                : parent.get(0).getEndOffset();
        return new Edit(new TextRange(end, 0), " = " + value);
    }

    private static <M extends Member> Optional<M> find(List<Member> members, Class<M> type, String title) {
        return members.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(member -> title(member).equals(title))
                .findFirst();
    }

    private static String title(Member member) {
        if (member instanceof Setting setting && setting.getOther() != null) {
            return setting.getKey() + " over " + setting.getOther();
        }
        String label = member instanceof Setting setting ? setting.getLabel() : ((Section) member).getLabel();
        return member.getKey() + (label == null ? "" : " \"" + label + '"');
    }

    private static String nested(List<String> sections, Assignment assignment) {
        return sections.isEmpty()
                ? assignment.key() + " = " + assignment.value()
                : sections.get(0) + " { " + nested(sections.subList(1, sections.size()), assignment) + " }";
    }

    /** A data block or an optimizer may have no braces yet. */
    private static Edit addition(String text, EObject parent, String member) {
        TextRange block = span(List.of(parent));
        return block.in(text).endsWith("}")
                ? Members.append(text, block, member)
                : new Edit(new TextRange(block.end(), 0), " { " + member + " }");
    }

    private static TextRange span(List<? extends EObject> elements) {
        return TextRange.between(
                NodeModelUtils.findActualNodeFor(elements.get(0)).getOffset(),
                NodeModelUtils.findActualNodeFor(elements.get(elements.size() - 1))
                        .getEndOffset());
    }

    /** One edit from the first character that differs to the last, or none. */
    private static List<Edit> difference(String before, String after) {
        int start = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        if (start < 0) {
            return List.of();
        }
        int shared = 0;
        while (shared < Math.min(before.length(), after.length()) - start
                && before.charAt(before.length() - 1 - shared) == after.charAt(after.length() - 1 - shared)) {
            shared++;
        }
        return List.of(new Edit(
                TextRange.between(start, before.length() - shared), after.substring(start, after.length() - shared)));
    }
}
