package org.sunvane.data.time;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Value;
import org.sunvane.data.DatePattern;
import org.sunvane.data.Role;
import org.sunvane.data.date.Moment;
import org.sunvane.data.date.PatternParser;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Heading;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;

/** Offers the patterns with which a data block would read a column of dates. */
record DatePatternFixes(Heading heading) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final List<String> DAY_FIRST = List.of("dd", "MM", "yy");
    private static final List<String> MONTH_FIRST = List.of("MM", "dd", "yy");

    /** The pattern of a row's cell in that order, if it then reads the cell. */
    List<Fix> inOrder(Cells row, boolean monthFirst) {
        return patternLike(row.text(heading.index()), monthFirst ? MONTH_FIRST : DAY_FIRST).map(this::fix).stream()
                .toList();
    }

    /** Those in any order that read a row's cell, and every date of the other rows. */
    List<Fix> forAll(Cells row, List<Cells> others) {
        List<String> dates = others.stream()
                .map(other -> other.text(heading.index()))
                .filter(cell -> CellKind.of(cell) == CellKind.DATE)
                .toList();
        return Stream.of(DAY_FIRST, MONTH_FIRST, List.of("yy", "MM", "dd"), List.of("yy", "dd", "MM"))
                .flatMap(order -> patternLike(row.text(heading.index()), order).stream())
                .filter(like -> dates.stream().allMatch(cell -> fits(like, cell)))
                .map(this::fix)
                .toList();
    }

    private Fix fix(String like) {
        return Fixes.column(Role.DATE, heading.reference() + " as " + Value.Text.quote(like));
    }

    /** The pattern of a cell whose first numbers are the given parts, if it then reads the cell. */
    private static Optional<String> patternLike(String cell, List<String> parts) {
        String like = cell.replaceFirst("(?<=:\\d\\d ?)([-+]\\d\\d:\\d\\d|Z)$", "XXX")
                .replaceFirst("(?<=:\\d\\d ?)[-+]\\d{4}$", "XX")
                .replaceFirst("(?<=:\\d\\d )(UTC|GMT)$", "z")
                .replaceFirst("(?<=:\\d\\d:\\d\\d\\.)\\d+", "SSS")
                .replaceFirst("\\d+:\\d+:\\d+", "HH:mm:ss")
                .replaceFirst("\\d+:\\d+", "HH:mm");
        for (String part : parts) {
            Matcher number = NUMBER.matcher(like);
            like = number.find()
                    ? number.replaceFirst("yy".equals(part) && number.group().length() == 4 ? "yyyy" : part)
                    : like;
        }
        return Optional.of(
                        like.matches("(?i).*[ap]m") ? like.replace("HH", "hh").replaceFirst("..$", "a") : like)
                .filter(found -> fits(found, cell));
    }

    private static boolean fits(String like, String cell) {
        Moment moment = new Moment();
        try {
            return PatternParser.parse(DatePattern.of(like), cell, moment) && moment.epochDay() != Moment.NONE;
        } catch (ProblemException e) {
            return false;
        }
    }
}
