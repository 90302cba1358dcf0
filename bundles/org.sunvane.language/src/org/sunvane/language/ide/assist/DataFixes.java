package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.lookup.DataLookup;
import org.sunvane.language.study.Data;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Tokens;

/** Turns the settings that the reader suggests for a data block into edits. */
public final class DataFixes {
    private static final String DATA = "data";

    private DataFixes() {}

    /**
     * The fixes for the data block, or the path in place of one, at the offset. It reads the files, so it is for when
     * the user asks.
     */
    public static List<QuickFix> at(OpenStudy study, int offset) {
        if (study.syntaxError().isPresent()) {
            return List.of();
        }
        TextRange line = TextRange.between(Lines.start(study.text(), offset), Lines.end(study.text(), offset));
        List<QuickFix> fixes = new ArrayList<>();
        study.model().getDeclarations().stream()
                .filter(block -> block instanceof Data
                        && TextRange.of(Nodes.place(block)).touches(line))
                .flatMap(block -> study.block(block.getName(), List.of(DATA)).stream())
                .flatMap(block ->
                        study.catalog().all(DataLookup.class).stream().flatMap(files -> files.problems(block).stream()))
                .forEach(problem -> fixes.addAll(QuickFixes.of(study, problem)));
        inlinePaths(study)
                .filter(path -> TextRange.of(Nodes.place(path)).touches(line))
                .forEach(path -> fixes.add(
                        new QuickFix("Declare " + Nodes.text(path) + " as a data block", declare(study, path, ""))));
        return fixes.stream().distinct().toList();
    }

    /** The edit of a fix that {@link Fix#setsKeys sets keys}; empty if its block is not in this study, or has moved. */
    public static Optional<Edit> edit(OpenStudy study, Fix fix) {
        return study.model().getDeclarations().stream()
                .filter(block -> isSame(OpenStudy.placeOf(block), fix.block()))
                .findFirst()
                .flatMap(block ->
                        SettingEdits.of(study, block, fix.settings()).stream().findFirst())
                .or(() -> inlinePaths(study)
                        .filter(path -> isSame(Nodes.place(path), fix.block()))
                        .findFirst()
                        .map(path -> declare(study, path, " { " + fix.replacement() + " }")));
    }

    /** Offsets are left out, since an editor does not count a byte order mark. */
    private static boolean isSame(Place one, Place other) {
        return one.file().equals(other.file())
                && one.line() == other.line()
                && one.length() == other.length()
                && Math.abs(one.column() - other.column()) <= 1;
    }

    private static Stream<Text> inlinePaths(OpenStudy study) {
        return EcoreUtil2.getAllContentsOfType(study.model(), Text.class).stream()
                .filter(text -> study.isPath(text)
                        && study.form(text)
                                .filter(form -> form.kinds().contains(DATA))
                                .isPresent());
    }

    /** The new block follows the last block that wrote the path, and its name takes the path's place in all. */
    private static Edit declare(OpenStudy study, Text path, String body) {
        String name = freeName(study, path.getText());
        List<Text> uses = inlinePaths(study)
                .filter(other -> other.getText().equals(path.getText()))
                .toList();
        List<Edit> edits = new ArrayList<>(uses.stream()
                .map(use -> new Edit(TextRange.of(Nodes.place(use)), name))
                .toList());
        Declaration last = EcoreUtil2.getContainerOfType(uses.get(uses.size() - 1), Declaration.class);
        String text = study.text();
        edits.add(new Edit(
                new TextRange(TextRange.of(Nodes.place(last)).end(), 0),
                Lines.delimiter(text).repeat(2) + DATA + " " + name + " = " + Nodes.text(path) + body));
        return Edit.join(edits, text);
    }

    private static String freeName(OpenStudy study, String path) {
        String stem =
                path.replaceFirst(".*[/\\\\]", "").replaceFirst("\\..*", "").replaceAll("[^\\p{L}\\d]+", "_");
        String base = Tokens.isName(stem) && !"_".equals(stem) ? stem : "records";
        Set<String> taken =
                study.visibleBlocks().stream().map(Declaration::getName).collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(base),
                        IntStream.iterate(2, number -> number + 1).mapToObj(number -> base + number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
