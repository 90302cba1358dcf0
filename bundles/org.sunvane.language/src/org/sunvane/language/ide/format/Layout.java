package org.sunvane.language.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;

/** Decides the white space before each leaf in turn: where lines break, and how far they are indented. */
final class Layout {
    /** A block that was written on one line stays there if it ends by this column. */
    private static final int WIDTH = 120;

    private static final int UNKNOWN = -1;

    private final List<Leaf> leaves;
    private final String delimiter;
    private final List<Edit> edits = new ArrayList<>();
    private int column;
    private int depth;
    /** The closing brace of the one-line block that is being written. */
    private int flatUntil = UNKNOWN;
    /** Where the current setting's value starts, which is where its further lines start. */
    private int valueColumn = UNKNOWN;

    private boolean awaitsValue;
    private boolean lineHasCode;

    private Layout(List<Leaf> leaves, String delimiter) {
        this.leaves = leaves;
        this.delimiter = delimiter;
    }

    /** @param start where the text begins, after any byte order mark */
    static List<Edit> edits(String text, int start, List<Leaf> leaves) {
        Layout layout = new Layout(leaves, Lines.delimiter(text));
        for (int i = 0; i < leaves.size(); i++) {
            layout.place(i);
        }
        int end = leaves.isEmpty() ? start : leaves.get(leaves.size() - 1).end();
        layout.replace(text.length(), text.substring(end), leaves.isEmpty() ? "" : layout.delimiter);
        return List.copyOf(layout.edits);
    }

    private void place(int index) {
        Leaf leaf = leaves.get(index);
        if (leaf.is("}")) {
            depth--;
        }
        String gap = index == 0 ? "" : index <= flatUntil ? Spacing.before(leaves, index) : gap(index);
        replace(leaf.offset(), leaf.gap(), gap);
        advance(gap);
        if (!leaf.isComment()) {
            valueColumn = leaf.opens() ? UNKNOWN : awaitsValue ? column : valueColumn;
            awaitsValue = leaf.is("=");
            lineHasCode = true;
        }
        advance(leaf.text());
        if (leaf.is("{")) {
            depth++;
            flatUntil = Math.max(flatUntil, endOnThisLine(index));
        }
    }

    private String gap(int index) {
        Leaf leaf = leaves.get(index);
        Leaf last = leaves.get(index - 1);
        boolean broken = leaf.breaks() > 0;
        boolean breaks;
        if (leaf.isComment()) {
            breaks = broken;
        } else if (leaf.opens() || leaf.is("}")) {
            breaks = broken || lineHasCode || leaf.is("}");
        } else {
            breaks = broken
                    && (last.isComment()
                            || !leaf.joined() && (last.is("=", ",") || last.isOperator() || leaf.isOperator()));
        }
        if (!breaks) {
            return Spacing.before(leaves, index);
        }
        boolean blankLine = leaf.breaks() > 1 && !last.is("{") && !leaf.is("}");
        return delimiter.repeat(blankLine ? 2 : 1) + " ".repeat(indent(index));
    }

    private int indent(int index) {
        int block = depth * Lines.INDENT.length();
        int next = index;
        while (next < leaves.size() && leaves.get(next).isComment()) {
            next++;
        }
        if (next == leaves.size()
                || leaves.get(next).opens()
                || leaves.get(next).is("{", "}")) {
            return block;
        }
        if (valueColumn == UNKNOWN) {
            return block + 2 * Lines.INDENT.length();
        }
        // An operator that starts a line stands under the equals sign, so that the terms line up.
        boolean binary = leaves.get(next).isOperator() && !Spacing.awaitsOperand(leaves.get(next - 1));
        return binary ? valueColumn - "= ".length() : valueColumn;
    }

    /** The brace that closes the block opened here, if the block was written on one line and fits on it. */
    private int endOnThisLine(int opening) {
        int width = column;
        int open = 1;
        for (int i = opening + 1; i < leaves.size() && width <= WIDTH; i++) {
            Leaf leaf = leaves.get(i);
            if (Lines.breaks(leaf.gap() + leaf.text()) > 0) {
                break;
            }
            width += Spacing.before(leaves, i).length() + leaf.text().length();
            open += leaf.is("{") ? 1 : leaf.is("}") ? -1 : 0;
            if (open == 0 && width <= WIDTH) {
                return i;
            }
        }
        return UNKNOWN;
    }

    private void advance(String written) {
        int lineStart = Lines.start(written, written.length());
        column = lineStart > 0 ? written.length() - lineStart : column + written.length();
        lineHasCode &= lineStart == 0;
    }

    private void replace(int end, String written, String wanted) {
        if (!written.equals(wanted)) {
            edits.add(new Edit(TextRange.between(end - written.length(), end), wanted));
        }
    }
}
