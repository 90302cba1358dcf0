package org.sunvane.language.ide.format;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;

/**
 * Lays a study out. It changes white space and nothing else, and keeps what the author chose: a short block on one
 * line, the breaks in a long list or formula, a blank line between settings.
 */
public final class StudyFormatter {
    private StudyFormatter() {}

    /**
     * The changes, in the order of the text; none if the study is formatted already.
     *
     * @throws ProblemException with the first syntax error, if there is one
     */
    public static List<Edit> edits(OpenStudy study) {
        study.syntaxError().ifPresent(error -> {
            throw error.stop();
        });
        IParseResult parsed = study.resource().getParseResult();
        int start = study.text().startsWith(OpenStudy.BYTE_ORDER_MARK) ? 1 : 0;
        return Layout.edits(study.text(), start, Leaf.of(parsed, start));
    }

    /** Those of the changes that fall on the selected lines. */
    public static List<Edit> edits(OpenStudy study, TextRange selection) {
        TextRange lines = Lines.whole(study.text(), selection);
        return edits(study).stream()
                .filter(edit -> lines.offset() <= edit.range().end()
                        && edit.range().end() < Math.max(lines.end(), selection.end()))
                .toList();
    }
}
