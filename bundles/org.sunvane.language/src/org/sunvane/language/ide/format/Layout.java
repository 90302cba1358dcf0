package org.sunvane.language.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.language.ide.text.Edit;
import org.sunvane.language.ide.text.Lines;
import org.sunvane.language.ide.text.Stretch;

/** Decides the white space before each piece in turn: where lines break, and how far they are indented. */
final class Layout {
    /** A block that was written on one line stays there if it ends by this column. */
    private static final int WIDTH = 120;

    private static final int UNKNOWN = -1;

    private final List<Piece> pieces;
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

    private Layout(List<Piece> pieces, String delimiter) {
        this.pieces = pieces;
        this.delimiter = delimiter;
    }

    /** @param start where the text begins, after any byte order mark */
    static List<Edit> edits(String text, int start, List<Piece> pieces) {
        Layout layout = new Layout(pieces, Lines.delimiter(text));
        for (int i = 0; i < pieces.size(); i++) {
            layout.place(i);
        }
        int end = pieces.isEmpty() ? start : pieces.get(pieces.size() - 1).end();
        layout.replace(text.length(), text.substring(end), pieces.isEmpty() ? "" : layout.delimiter);
        return List.copyOf(layout.edits);
    }

    private void place(int index) {
        Piece piece = pieces.get(index);
        if (piece.is("}")) {
            depth--;
        }
        String gap = index == 0 ? "" : index <= flatUntil ? Spacing.before(pieces, index) : gap(index);
        replace(piece.offset(), piece.gap(), gap);
        advance(gap);
        if (!piece.isComment()) {
            valueColumn = piece.opens() ? UNKNOWN : awaitsValue ? column : valueColumn;
            awaitsValue = piece.is("=");
            lineHasCode = true;
        }
        advance(piece.text());
        if (piece.is("{")) {
            depth++;
            flatUntil = Math.max(flatUntil, endOnThisLine(index));
        }
    }

    private String gap(int index) {
        Piece piece = pieces.get(index);
        Piece last = pieces.get(index - 1);
        boolean broken = piece.breaks() > 0;
        boolean breaks;
        if (piece.isComment()) {
            breaks = broken;
        } else if (piece.opens() || piece.is("}")) {
            breaks = broken || lineHasCode || piece.is("}");
        } else {
            breaks = broken
                    && (last.isComment()
                            || !piece.joined() && (last.is("=", ",") || last.isOperator() || piece.isOperator()));
        }
        if (!breaks) {
            return Spacing.before(pieces, index);
        }
        boolean blankLine = piece.breaks() > 1 && !last.is("{") && !piece.is("}");
        return delimiter.repeat(blankLine ? 2 : 1) + " ".repeat(indent(index));
    }

    private int indent(int index) {
        int block = depth * Lines.INDENT.length();
        int next = index;
        while (next < pieces.size() && pieces.get(next).isComment()) {
            next++;
        }
        if (next == pieces.size()
                || pieces.get(next).opens()
                || pieces.get(next).is("{", "}")) {
            return block;
        }
        if (valueColumn == UNKNOWN) {
            return block + 2 * Lines.INDENT.length();
        }
        // An operator that starts a line stands under the equals sign, so that the terms line up.
        boolean binary = pieces.get(next).isOperator() && !Spacing.awaitsOperand(pieces.get(next - 1));
        return binary ? valueColumn - "= ".length() : valueColumn;
    }

    /** The brace that closes the block opened here, if the block was written on one line and fits on it. */
    private int endOnThisLine(int opening) {
        int width = column;
        int open = 1;
        for (int i = opening + 1; i < pieces.size() && width <= WIDTH; i++) {
            Piece piece = pieces.get(i);
            if (Lines.breaks(piece.gap() + piece.text()) > 0) {
                break;
            }
            width += Spacing.before(pieces, i).length() + piece.text().length();
            open += piece.is("{") ? 1 : piece.is("}") ? -1 : 0;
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
            edits.add(new Edit(Stretch.between(end - written.length(), end), wanted));
        }
    }
}
