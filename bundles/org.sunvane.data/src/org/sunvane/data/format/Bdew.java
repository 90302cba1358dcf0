package org.sunvane.data.format;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Names;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.ValueColumn;

/** The German standard load profiles: a week of quarter-hours for each of three seasons. */
@Component(service = DataFormat.class)
public final class Bdew extends HeadedFormat {
    private static final Pattern HEADER = start("\\w*~period~weekday~\\w");
    private static final List<String> SEASONS = List.of("winter", "summer", "transition");

    public Bdew() {
        super(
                "bdew",
                "BDEW standard load profiles by season and weekday, as demandlib tabulates them, built into a year of 1000 kWh.",
                HEADER);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {

        Columns columns = new Columns(table);
        Heading profile = columns.stated(Variable.LOAD).stream()
                .findFirst()
                .or(() -> table.column("h0"))
                .orElseThrow(() -> table.error(
                        DataCodes.MISSING_COLUMN, "Choose a profile, as in load = \"g0\". " + table.listColumns()));
        columns.use(profile, Variable.LOAD, "relative");
        columns.describe();
        return readWeeks(table, profile)
                .build(
                        table,
                        profile.text(),
                        date -> day(season(date), date.getDayOfWeek().getValue()),
                        "h0".equalsIgnoreCase(profile.text()));
    }

    /** The dates in the file are dummies; only their time of day counts. */
    private static StandardYear readWeeks(TextTable table, Heading profile) throws IOException {
        StandardYear year = new StandardYear(SEASONS.size() * 7);
        ValueColumn values = new ValueColumn(table, profile);
        Pattern clock = Pattern.compile("(?:^|[ T])([01]?\\d|2[0-3]):(00|15|30|45)");
        table.scan(row -> {
            int season = SEASONS.indexOf(row.text(1).toLowerCase(Locale.ROOT));
            Matcher time = clock.matcher(row.text(0));
            double value = values.read(row);
            if (season < 0 || !row.text(2).matches("[1-7]") || !time.find() || Double.isNaN(value)) {
                throw table.source()
                        .error(
                                DataCodes.BAD_ROW,
                                row.line(),
                                "A row of a standard profile needs a quarter-hour, " + Names.or(SEASONS)
                                        + ", a weekday from 1 to 7 and a value. Correct this one.");
            }
            year.set(day(season, Integer.parseInt(row.text(2))), time, value, row.line());
            return true;
        });
        return year;
    }

    private static int day(int season, int weekday) {
        return season * 7 + weekday - 1;
    }

    /** Winter is 1 November to 20 March, and summer 15 May to 14 September. */
    private static int season(LocalDate date) {
        int day = 100 * date.getMonthValue() + date.getDayOfMonth();
        return day >= 1101 || day <= 320 ? 0 : day >= 515 && day <= 914 ? 1 : 2;
    }
}
