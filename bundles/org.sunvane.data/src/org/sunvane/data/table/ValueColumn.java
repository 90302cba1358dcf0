package org.sunvane.data.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.Tally;

/** Reads one column's cells as numbers. A missing value is NaN, and anything else that is no number is an error. */
public final class ValueColumn {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::00)?");
    /** These could also be names or units, so they mean a missing value only within a column of numbers. */
    private static final Pattern MISSING = Pattern.compile("MM?|unavailable|unknown");

    private static final Pattern CALM = Pattern.compile("(?iu)calme?|calm[ao]|windstil(l|le)?");
    private static final Pattern VARIABLE = Pattern.compile("(?i)var(iable)?|vrb");

    private static final Pattern TRACE = Pattern.compile("(?i)t|tr|trace|ip");

    private final TextTable table;
    private final NumberReader numbers;
    private final Heading heading;
    private final int index;
    private final double[] codes;
    private final List<String> words;
    private final List<String> zeros;
    private final OptionalInt unitCell;
    private String unitText = "";
    private final Tally calms = new Tally();
    private final Tally errors = new Tally();
    private final Tally traces = new Tally();
    private final Map<String, Tally> flags = new TreeMap<>();

    /** The row that {@link #isReadable} last saw, whose number need not be parsed again. */
    private Cells tried;

    private int triedLine;
    private double triedValue;

    public ValueColumn(TextTable table, Heading heading) {
        this.table = table;
        this.numbers = table.numbers();
        this.heading = heading;
        this.index = heading.index();
        List<DataKeys.MissingCode> stated =
                table.source().settings().find(DataKeys.MISSING).orElse(List.of());
        this.codes = stated.stream()
                .mapToDouble(code -> code.number().orElseGet(() -> NumberReader.loose(code.text())))
                .toArray();
        this.words = stated.stream().map(DataKeys.MissingCode::text).toList();
        this.zeros = table.source().settings().find(DataKeys.ZERO).orElse(List.of());
        this.unitCell = table.unitCell(heading);
    }

    /** The unit that a row's own cell gives for this column. */
    public Optional<Unit> unitIn(Cells row) {
        return unitCell.isPresent() ? HeaderUnits.parse(row.text(unitCell.getAsInt())) : Optional.empty();
    }

    public Heading heading() {
        return heading;
    }

    public double read(Cells row) {
        double value = row == tried && row.line() == triedLine ? triedValue : numbers.read(row, index);
        if (Double.isNaN(value) && (!row.isEmpty(index) || !zeros.isEmpty())) {
            value = unusual(row);
        }
        if (unitCell.isPresent() && !Double.isNaN(value)) {
            checkUnit(row, unitCell.getAsInt());
        }
        for (double code : codes) {
            if (value == code) {
                return Double.NaN;
            }
        }
        return value;
    }

    /** Whether the cell is a number or says that one is missing. */
    public boolean isReadable(Cells row) {
        tried = row;
        triedLine = row.line();
        triedValue = numbers.read(row, index);
        return !Double.isNaN(triedValue)
                || isMissing(row.text(index))
                || isTrace(row.text(index))
                || isZero(row.text(index))
                || isCalm(row.text(index))
                || CellKind.flagStart(row.text(index)) > 0
                || CellKind.amount(row.text(index)).filter(this::suits).isPresent();
    }

    /** Call after the last row. */
    public void finish() {
        flags.forEach((flag, rows) -> table.source()
                .warn(
                        DataCodes.FLAGGED_VALUES,
                        rows.first(),
                        "This number in " + heading.describe() + " is flagged with " + flag
                                + ", and is read as it stands." + rows.more("row")
                                + " To leave such values out, state "
                                + missing(flag).replacement() + ".",
                        List.of(missing(flag))));
        calms.note(table.source(), DataCodes.ASSUMED, "A calm in " + heading.describe() + " is read as 0.", "row");
        traces.note(
                table.source(),
                DataCodes.ASSUMED,
                "A trace of rain in " + heading.describe() + " is read as 0.",
                "row");
        errors.warn(
                table.source(),
                DataCodes.MISSING_VALUES,
                "A spreadsheet's error value in " + heading.describe() + " counts as missing.",
                "row");
    }

    private boolean suits(CellKind.Amount amount) {
        return heading.unit().filter(amount.unit()::convertsTo).isPresent();
    }

    private boolean isMissing(String text) {
        return NumberReader.isMissingWord(text)
                || MISSING.matcher(text).matches()
                || heading.fields().contains(Variable.WIND_DIRECTION)
                        && (CALM.matcher(text).matches()
                                || VARIABLE.matcher(text).matches())
                || words.stream().anyMatch(text::equalsIgnoreCase);
    }

    private boolean isZero(String text) {
        return zeros.stream().anyMatch(text::equalsIgnoreCase);
    }

    private boolean isCalm(String text) {
        return CALM.matcher(text).matches();
    }

    private Fix missing(String text) {
        return Fixes.append(table.source().settings(), DataKeys.MISSING, Value.Text.quote(text));
    }

    private void checkUnit(Cells row, int cell) {
        if (row.is(cell, unitText) || NumberReader.isMissingWord(row.text(cell))) {
            return;
        }
        if (!unitText.isEmpty() && !unitText.equalsIgnoreCase(row.text(cell))) {
            throw table.source()
                    .error(
                            DataCodes.AMBIGUOUS_UNIT,
                            row.line(),
                            "The unit in column " + (cell + 1) + " changes from " + Cells.quote(unitText) + " to "
                                    + Cells.quote(row.text(cell))
                                    + " here. If a column tells the rows apart, name it with the key register_id; or save the rows of each unit in a file of their own.");
        }
        unitText = row.text(cell);
    }

    private boolean isTrace(String text) {
        return heading.fields().contains(Variable.RAIN) && TRACE.matcher(text).matches();
    }

    /** A flag that the data block lists under missing takes its number with it. */
    private double flagged(String text, int line) {
        int start = CellKind.flagStart(text);
        String flag = text.substring(start);
        if (words.contains(flag)) {
            return Double.NaN;
        }
        double value = numbers.read(text.substring(0, start).strip(), line);
        if (Double.isNaN(value)) {
            throw notANumber(text, line);
        }
        flags.computeIfAbsent(flag, any -> new Tally()).add(line);
        return value;
    }

    private double unusual(Cells row) {
        String text = row.text(index);
        if (isZero(text)) {
            return 0;
        }
        if (isMissing(text)) {
            if (text.startsWith("#")) {
                errors.add(row.line());
            }
            return Double.NaN;
        }
        if (isCalm(text)) {
            calms.add(row.line());
            return 0;
        }
        if (isTrace(text)) {
            traces.add(row.line());
            return 0;
        }
        if (CellKind.flagStart(text) > 0) {
            return flagged(text, row.line());
        }
        Matcher duration = DURATION.matcher(text);
        if (duration.matches() && heading.isDuration()) {
            return Integer.parseInt(duration.group(1)) + Integer.parseInt(duration.group(2)) / 60.0;
        }
        Optional<CellKind.Amount> amount = CellKind.amount(text).filter(this::suits);
        double value = amount.map(given -> given.unit()
                        .convert(
                                numbers.read(given.number(), row.line()),
                                heading.unit().orElseThrow()))
                .orElse(Double.NaN);
        if (Double.isFinite(value)) {
            return value;
        }
        throw notANumber(text, row.line());
    }

    private ProblemException notANumber(String text, int line) {
        List<Fix> fixes =
                List.of(missing(text), Fixes.append(table.source().settings(), DataKeys.ZERO, Value.Text.quote(text)));
        return table.source()
                .error(
                        DataCodes.BAD_NUMBER,
                        line,
                        Cells.quote(text) + " in " + heading.describe()
                                + " is not a number. Correct it; or state in the data block missing = "
                                + Cells.quote(text) + " if it means \"not measured\", or zero = " + Cells.quote(text)
                                + " if it means 0.",
                        fixes);
    }
}
