package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Member;
import org.sunvane.language.study.Section;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;

/** The fixes that a problem brings, and those that need the study's layout: adding a key and removing one. */
public final class QuickFixes {
    private static final Pattern QUOTED = Pattern.compile("'(\\w+)'");

    private QuickFixes() {}

    /** The fixes for the problems on the selected lines. Those of a problem that the selection touches come first. */
    public static List<QuickFix> near(OpenStudy study, List<Problem> problems, TextRange selection) {
        TextRange lines = TextRange.between(
                Lines.start(study.text(), selection.offset()), Lines.end(study.text(), selection.end()));
        return problems.stream()
                .filter(problem -> TextRange.of(problem.place()).touches(lines))
                .sorted(Comparator.comparing(
                        problem -> !TextRange.of(problem.place()).touches(selection)))
                .flatMap(problem -> of(study, problem).stream())
                .distinct()
                .toList();
    }

    public static List<QuickFix> of(OpenStudy study, Problem problem) {
        Place place = problem.place();
        List<QuickFix> fixes = new ArrayList<>();
        problem.fixes().stream()
                .filter(Fix::setsKeys)
                .forEach(fix ->
                        DataFixes.edit(study, fix).ifPresent(edit -> fixes.add(new QuickFix(fix.label(), edit))));
        if (!place.file().equals(study.file()) || place.offset() < 0) {
            return List.copyOf(fixes);
        }
        problem.fixes().stream()
                .filter(fix -> !fix.setsKeys())
                .forEach(fix -> fixes.add(new QuickFix(fix.label(), new Edit(TextRange.of(place), fix.replacement()))));
        if (StudyCodes.SYNTAX.equals(problem.code()) && fixes.isEmpty()) {
            return SyntaxFixes.of(study.text(), TextRange.of(place)).stream().toList();
        }
        study.elementAt(place.offset()).ifPresent(element -> {
            if (Codes.MISSING_KEY.equals(problem.code())) {
                fixes.addAll(additions(study, element, problem));
                if (element instanceof Section section && section.getMembers().isEmpty()) {
                    fixes.add(removal(study.text(), section));
                }
            } else if (element instanceof Member member
                    && !(member instanceof Section)
                    && List.of(Codes.DUPLICATE_KEY, Codes.UNKNOWN_KEY).contains(problem.code())) {
                fixes.add(removal(study.text(), member));
            }
        });
        return List.copyOf(fixes);
    }

    /** Offers each key of the block that the message names and the block lacks. */
    private static List<QuickFix> additions(OpenStudy study, EObject block, Problem problem) {
        TextRange whole = TextRange.of(Nodes.place(block));
        if (!(block instanceof Declaration || block instanceof Section)
                || !whole.in(study.text()).endsWith("}")) {
            return List.of();
        }
        List<String> written = block.eContents().stream()
                .filter(Member.class::isInstance)
                .map(member -> ((Member) member).getKey())
                .toList();
        // A message that quotes a key is about that one alone; a rule's message lists the keys that would serve.
        List<String> quoted = QUOTED.matcher(problem.message())
                .results()
                .map(key -> key.group(1))
                .toList();
        List<String> named = quoted.isEmpty() ? List.of(problem.message().split("\\W+")) : quoted;
        return study.schema(block).stream()
                .flatMap(schema -> named.stream()
                        .distinct()
                        .flatMap(name -> schema.key(name).stream()
                                .filter(key -> key.name().equals(name))))
                .filter(key -> !written.contains(key.name()))
                .map(key -> addition(study, block, key))
                .toList();
    }

    /** The value is left to the user, unless only one block in sight can serve. */
    private static QuickFix addition(OpenStudy study, EObject block, Key<?> key) {
        List<String> kinds = key.type().form(study.catalog()).kinds();
        List<String> names = study.visibleBlocks().stream()
                .filter(other -> other != block && kinds.contains(other.getKind()))
                .map(Declaration::getName)
                .toList();
        String setting = key.name() + " = " + (names.size() == 1 && key.use() == Key.Use.REQUIRED ? names.get(0) : "");
        return new QuickFix(
                "Add '" + setting.strip() + "'",
                Members.append(study.text(), TextRange.of(Nodes.place(block)), setting));
    }

    /** Takes the setting's lines too, if it has them to itself. */
    private static QuickFix removal(String text, Member member) {
        TextRange setting = TextRange.of(Nodes.place(member));
        TextRange lines = Lines.whole(text, setting);
        int end = setting.end();
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        TextRange gone =
                lines.in(text).strip().equals(setting.in(text)) ? lines : TextRange.between(setting.offset(), end);
        return new QuickFix("Remove this '" + Members.title(member) + "'", new Edit(gone, ""));
    }
}
