package org.sunvane.data.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trimmed cells of one line. A reader fills the same object again for each line, so that rows cost no memory. */
public final class Cells {
    private char[] chars = new char[128];
    private int[] from = new int[16];
    private int[] to = new int[16];
    private int size;
    private int used;
    private int line;

    /** A row that is made up of other rows' cells. */
    public static Cells of(int line, List<String> texts) {
        Cells cells = new Cells();
        cells.clear(line);
        texts.forEach(text -> cells.add(text.toCharArray(), 0, text.length()));
        return cells;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** With any empty cells at the end. */
    public int size() {
        return size;
    }

    /** Up to the last cell that is not empty. */
    public int width() {
        int width = size;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** True also past the end of the line. */
    public boolean isEmpty(int cell) {
        return cell >= size || from[cell] == to[cell];
    }

    public String text(int cell) {
        return isEmpty(cell) ? "" : new String(chars, from[cell], to[cell] - from[cell]);
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    public boolean is(int cell, String text) {
        if (text.length() != (isEmpty(cell) ? 0 : to[cell] - from[cell])) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (chars[from[cell] + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** A cell's first character, or a space. */
    public char initial(int cell) {
        return isEmpty(cell) ? ' ' : chars[from[cell]];
    }

    /** The buffer that {@link #from} and {@link #to} point into, for parsers that must not allocate. */
    public char[] chars() {
        return chars;
    }

    public int from(int cell) {
        return from[cell];
    }

    public int to(int cell) {
        return to[cell];
    }

    /** Whether the line is a remark, such as one that starts with #. A spreadsheet's #N/A is none. */
    public boolean isComment() {
        char first = initial(0);
        if (first == '#') {
            return !NumberReader.isMissingWord(text(0));
        }
        return first == '%' && text(0).length() > 1 || first == '/' && text(0).startsWith("//") || first == '`';
    }

    /** For a message: in quotes, and cut if it is long. */
    public static String quote(String text) {
        String clean = text.replaceAll("\\p{Cntrl}", " ");
        return '"' + (clean.length() > 60 ? clean.substring(0, 57) + "..." : clean) + '"';
    }

    /**
     * Moves the cells of a line with gaps below the names that they stand under, in a table aligned by spaces.
     *
     * @return false, with nothing changed, if some cell stands under no name of its own
     */
    public boolean alignTo(Cells header) {
        int[] newFrom = new int[Math.max(header.size, from.length)];
        int[] newTo = new int[newFrom.length];
        int column = 0;
        for (int cell = 0; cell < size; cell++, column++) {
            while (column < header.size && header.to[column] <= from[cell]) {
                column++;
            }
            if (column == header.size || header.from[column] >= to[cell]) {
                return false;
            }
            newFrom[column] = from[cell];
            newTo[column] = to[cell];
        }
        from = newFrom;
        to = newTo;
        size = header.size;
        return true;
    }

    void clear(int number) {
        line = number;
        size = 0;
        used = 0;
    }

    void add(char[] buffer, int offset, int length) {
        reserve(used + length);
        System.arraycopy(buffer, offset, chars, used, length);
        mark(used, used + length);
        used += length;
    }

    /** Takes a line whose cells are parted by white space. Quotes hold a cell together. */
    void split(String text, int number) {
        clear(number);
        int end = text.length();
        reserve(end);
        text.getChars(0, end, chars, 0);
        int at = 0;
        while (at < end) {
            int start = at;
            int close = chars[at] == '"' ? text.indexOf('"', at + 1) : -1;
            if (close > 0) {
                mark(start + 1, close);
                at = close + 1;
                continue;
            }
            while (at < end && !isSpace(chars[at])) {
                at++;
            }
            if (at > start) {
                mark(start, at);
            }
            at++;
        }
    }

    private void mark(int start, int end) {
        if (size == from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
        }
        int first = start;
        int last = end;
        while (first < last && isSpace(chars[first])) {
            first++;
        }
        while (first < last && isSpace(chars[last - 1])) {
            last--;
        }
        from[size] = first;
        to[size++] = last;
    }

    private void reserve(int length) {
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * length);
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}
