package org.sunvane.language.ide.navigate;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Tokens;

/** Renames a block wherever it is used, or refuses if that would change what any study means. */
public final class Rename {

    private Rename() {}

    /** Why the text cannot be a block's name, if it cannot. */
    public static Optional<String> nameError(String name) {
        return Tokens.isName(name)
                ? Optional.empty()
                : Optional.of("'" + name + "' is not a name. Use letters, digits and _, and start with a letter.");
    }

    /**
     * The changes for each file that needs any.
     *
     * @param studies those that may use the block; its own is added
     * @throws ProblemException if the name is no name or is taken, or a study that may use the block cannot be parsed
     */
    public static Map<Path, List<Edit>> edits(Declared block, String name, Collection<Path> studies, Buffers buffers) {
        nameError(name).ifPresent(reason -> refuse(block.file(), reason));
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        if (name.equals(block.name())) {
            return edits;
        }
        for (OpenStudy study : Usages.studiesThatSee(block, studies, buffers)) {
            checkSyntax(study, block);
            checkFree(study, block, name);
            List<Edit> own = Usages.of(block, study).stream()
                    .map(usage -> new Edit(usage.range(), name))
                    .toList();
            if (!own.isEmpty()) {
                edits.put(study.file(), own);
            }
        }
        return edits;
    }

    private static void checkSyntax(OpenStudy study, Declared block) {
        if (study.syntaxError().isPresent() && study.text().contains(block.name())) {
            refuse(
                    study.file(),
                    study.file().getFileName() + " has a syntax error on line "
                            + study.syntaxError().get().place().line() + ", which may hide a use of '" + block.name()
                            + "'. Fix it first.");
        }
    }

    private static void checkFree(OpenStudy study, Declared block, String name) {
        for (Declaration other : study.visibleBlocks()) {
            if (name.equals(other.getName())) {
                Path file = OpenStudy.placeOf(other).file();
                refuse(
                        file,
                        file.getFileName() + " already has a " + other.getKind() + " block called '" + name
                                + "'. Choose another name.");
            }
        }
        for (Reference word : EcoreUtil2.getAllContentsOfType(study.model(), Reference.class)) {
            boolean hidden = study.form(word)
                    .filter(form -> form.kinds().contains(block.kind()))
                    .filter(form ->
                            form.words().stream().anyMatch(known -> known.name().equals(name)))
                    .isPresent();
            if (hidden && name.equals(Nodes.text(word, StudyPackage.Literals.REFERENCE__TARGET))) {
                refuse(
                        study.file(),
                        "Line " + NodeModelUtils.getNode(word).getStartLine() + " of "
                                + study.file().getFileName() + " uses the built-in '" + name
                                + "', and would use this block instead. Choose another name.");
            }
        }
    }

    private static void refuse(Path file, String reason) {
        throw Problem.error(StudyCodes.RENAME_REFUSED, Place.of(file), reason).stop();
    }
}
