package org.sunvane.analysis.radiation;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.sunvane.analysis.report.Months;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Unit;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.fit.Validation;
import org.sunvane.radiation.model.Candidate;

/** The words that the findings, notices, tables and charts share. */
final class Wording {
    static final String UNIT = Element.RADIATION.unit();

    /** The model that others are measured against. */
    static final String DEFAULT_MODEL = "angstrom_prescott";

    private Wording() {}

    /** "monthly means". */
    static String values(Step step) {
        return switch (step) {
            case DAILY -> "daily values";
            case TEN_DAY -> "ten-day means";
            case MONTHLY -> "monthly means";
            case CLIMATOLOGY -> "long-term monthly means";
        };
    }

    /** "12 months". */
    static String count(long count, Step step) {
        return Numbers.count(count, step == Step.DAILY ? "day" : step == Step.TEN_DAY ? "ten-day period" : "month");
    }

    /** A period by its first day; a typical one has no year. */
    static String period(Step step, LocalDate start, boolean typical) {
        String month = Months.shortName(start.getMonth());
        boolean byDay = step == Step.DAILY || step == Step.TEN_DAY;
        if (typical || step == Step.CLIMATOLOGY) {
            return byDay ? start.getDayOfMonth() + " " + month : month;
        }
        return byDay ? start.toString() : YearMonth.from(start).toString();
    }

    /** "years". */
    static String leftOut(Validation validation) {
        return switch (validation.scheme()) {
            case YEAR -> "years";
            case MONTH -> "months";
            case POINT -> "points";
        };
    }

    static String unit(Trial trial) {
        return trial.fit().formula().target().scored().unit();
    }

    static String amount(double value, String unit) {
        return Numbers.withUnit(Numbers.significant(value, 3), Unit.typeset(unit));
    }

    /** "May, Jun and Jul". */
    static String months(Set<Month> months) {
        return Names.and(months.stream().sorted().map(Months::shortName).toList());
    }

    /** A fit's ranges, and its months unless it has seen them all. */
    static String domain(Fit fit) {
        if (fit.months().size() == Month.values().length) {
            return ranges(fit.ranges());
        }
        return (fit.ranges().isEmpty() ? "" : ranges(fit.ranges()) + " in ") + months(fit.months());
    }

    /** "s from 0.19 to 0.43". */
    static String ranges(List<Candidate.Span> ranges) {
        return Names.and(ranges.stream()
                .map(range -> range.predictor().symbol() + " from " + Numbers.significant(range.low(), 3) + " to "
                        + amount(range.high(), range.predictor().unit()))
                .toList());
    }
}
