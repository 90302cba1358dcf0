package org.sunvane.data.check;

import static org.sunvane.core.unit.Constants.MEGASECONDS_PER_DAY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Words the findings about one variable of a series: place, column, value, time, cause and the count of repeats. */
record VariableNotices(TimeSeries series, Variable variable, Consumer<Problem> notices) {

    Tally where(IntPredicate test) {
        Tally tally = new Tally();
        for (int row = 0; row < series.size(); row++) {
            if (test.test(row)) {
                tally.add(row);
            }
        }
        return tally;
    }

    /** A value in the unit that people use at this step. */
    String show(double value) {
        boolean daily = variable.isRadiation() && !series.step().isSubDaily();
        return Numbers.withUnit(
                Numbers.significant(daily ? value * MEGASECONDS_PER_DAY : value, 4),
                daily ? "MJ/m2/d" : variable.unit());
    }

    /** @param fault what follows "12 h in column "SQ" (1994-02-15) is", for the first row */
    void warn(String code, Tally rows, IntFunction<String> fault, String advice) {
        warn(code, rows, fault, advice, List.of());
    }

    void warn(String code, Tally rows, IntFunction<String> fault, String advice, List<Fix> fixes) {
        if (!rows.isEmpty()) {
            notices.accept(new Problem(
                    Severity.WARNING, code, message(rows, fault, advice), series.place(variable, rows.first()), fixes));
        }
    }

    /** The column of a row, as a data block would point to it. */
    String reference(int row) {
        return column(row).replaceFirst("^column ", "");
    }

    void note(String code, Tally rows, IntFunction<String> fault, String advice) {
        if (!rows.isEmpty()) {
            notices.accept(Problem.info(code, series.place(variable, rows.first()), message(rows, fault, advice)));
        }
    }

    /** A fault in most of the values that are not zero lies in the column as a whole, and no result could be right. */
    void warnOrStop(String code, Tally rows, IntFunction<String> fault, String cause) {
        double[] values = series.values(variable);
        if (rows.count() > 1
                && 2L * rows.count()
                        > Arrays.stream(values)
                                .filter(value -> Math.abs(value) > 0)
                                .count()) {
            List<Fix> fixes = List.of(Fixes.leaveOut(variable));
            String remedy = "That is most of the column. The likely cause is " + cause
                    + ". State its unit in the data block with the key " + variable.key()
                    + ", list it under the key tenths, or leave it out with "
                    + Fixes.leaveOut(variable).replacement() + ".";
            throw new Problem(
                            Severity.ERROR,
                            code,
                            message(rows, fault, remedy),
                            series.place(variable, rows.first()),
                            fixes)
                    .stop();
        }
        warn(
                code,
                rows,
                fault,
                "The likely cause is " + cause + ". Correct or blank such values, or list them under the key missing.");
    }

    String column(int row) {
        return series.origins().column(variable, row);
    }

    private String message(Tally rows, IntFunction<String> fault, String advice) {
        int row = rows.first();
        return show(series.values(variable)[row]) + " in " + column(row) + " ("
                + series.timeline().label(row) + ") is " + fault.apply(row) + "." + rows.more("row") + " " + advice;
    }
}
