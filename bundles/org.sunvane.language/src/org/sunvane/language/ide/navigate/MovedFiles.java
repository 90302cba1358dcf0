package org.sunvane.language.ide.navigate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.sunvane.core.problem.Place;
import org.sunvane.core.settings.Value;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;

/**
 * Keeps a study's paths true when files or folders are renamed or moved, the study itself included.
 *
 * @param moves each file or folder, and where it is to be
 */
public record MovedFiles(Map<Path, Path> moves) {
    /** The part of a path from its first name that has a wildcard. */
    private static final Pattern GLOB = Pattern.compile("[^/\\\\]*[*?\\[{].*");

    /** The edits to the study as it is before the move, in the order of its text. */
    public List<Edit> edits(OpenStudy study) {
        List<Edit> edits = new ArrayList<>();
        for (Import statement : study.model().getImports()) {
            if (statement.getImportURI() != null) {
                edit(study, statement.getImportURI(), Nodes.place(statement, StudyPackage.Literals.IMPORT__IMPORT_URI))
                        .ifPresent(edits::add);
            }
        }
        for (Text text : EcoreUtil2.getAllContentsOfType(study.model(), Text.class)) {
            if (study.isPath(text)) {
                edit(study, text.getText(), Nodes.place(text)).ifPresent(edits::add);
            }
        }
        edits.sort(Comparator.comparingInt(edit -> edit.range().offset()));
        return edits;
    }

    private Optional<Edit> edit(OpenStudy study, String written, Place place) {
        Matcher glob = GLOB.matcher(written);
        boolean isGlob = study.resolve(written).filter(Files::exists).isEmpty() && glob.find();
        String fixed = isGlob ? written.substring(0, glob.start()) : written;
        Path newStudy = moved(study.file());
        return study.resolve(fixed)
                .map(this::moved)
                .filter(target -> !StudyFiles.resolve(newStudy, fixed).equals(Optional.of(target)))
                .map(target -> {
                    String path = spell(target, newStudy.getParent(), fixed);
                    String whole = isGlob ? (path.isEmpty() ? "" : path + "/") + glob.group() : path;
                    String styled = written.contains("\\") ? whole.replace('/', '\\') : whole;
                    return new Edit(TextRange.of(place), Value.Text.quote(styled));
                });
    }

    /** An absolute path stays one. */
    private static String spell(Path target, Path folder, String written) {
        boolean absolute = Path.of(written.replace('\\', '/')).isAbsolute()
                || !target.getRoot().equals(folder.getRoot());
        return (absolute ? target : folder.relativize(target)).toString().replace('\\', '/');
    }

    private Path moved(Path file) {
        return moves.entrySet().stream()
                .filter(move -> file.startsWith(move.getKey()))
                .findFirst()
                .map(move -> move.getValue().resolve(move.getKey().relativize(file)))
                .orElse(file);
    }
}
