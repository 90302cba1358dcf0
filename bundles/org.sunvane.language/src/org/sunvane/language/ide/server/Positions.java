package org.sunvane.language.ide.server;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.sunvane.core.problem.Place;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;

/** Goes between a text's offsets and the protocol's lines and characters. */
final class Positions {
    private final String text;
    private final int[] lineStarts;

    Positions(String text) {
        this.text = text;
        lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    /** A position past the end of its line means that end, as the protocol says. */
    int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[position.getLine()];
        return start + Math.min(position.getCharacter(), Lines.end(text, start) - start);
    }

    TextRange range(Range range) {
        int start = offset(range.getStart());
        int end = offset(range.getEnd());
        return TextRange.between(Math.min(start, end), Math.max(start, end));
    }

    Range range(TextRange range) {
        return new Range(position(range.offset()), position(range.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.range()), edit.replacement()))
                .toList();
    }

    /** A place within one line, in any file. */
    static Location location(Place place) {
        Position start = new Position(Math.max(0, place.line() - 1), Math.max(0, place.column() - 1));
        return new Location(
                uri(place.file()),
                new Range(start, new Position(start.getLine(), start.getCharacter() + place.length())));
    }

    static String uri(Path file) {
        return file.toUri().toString();
    }

    private Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }
}
