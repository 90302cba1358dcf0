package org.sunvane.data.curve;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.Role;
import org.sunvane.data.Variable;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.time.TimeReader;

/** The columns that name a row's curve and give its temperature, irradiance and time. */
final class RowConditions {
    private final Optional<Heading> id;
    private final Optional<Channel> temperature;
    private final Optional<Channel> irradiance;
    private final TimeReader times;
    private final boolean timed;
    private double announcedTemperature = Double.NaN;
    private double announcedIrradiance = Double.NaN;

    RowConditions(TextTable table, Columns columns, Channels channels) throws IOException {
        id = columns.first(Role.CURVE)
                .or(() -> table.headings().stream()
                        .filter(heading ->
                                !columns.isLeftOut(Role.CURVE) && columns.isFree(heading) && isLabel(table, heading))
                        .findFirst());
        id.ifPresent(heading -> columns.use(heading, Role.CURVE, ""));
        temperature = Stream.of(
                        columns.stated(Role.CELL_TEMPERATURE),
                        columns.stated(Variable.TEMPERATURE),
                        columns.all(Role.CELL_TEMPERATURE),
                        columns.all(Variable.TEMPERATURE).stream()
                                .filter(heading -> heading.hasUsualName()
                                        && !heading.text().matches("t|(?i).*(air|amb|luft|aussen).*|(?i)t_?a\\b.*"))
                                .toList())
                .flatMap(List::stream)
                .findFirst()
                .filter(heading -> !columns.isLeftOut(Role.CELL_TEMPERATURE))
                .map(heading -> channels.of(heading, Role.CELL_TEMPERATURE));
        irradiance = columns.first(Role.IRRADIANCE).map(heading -> channels.of(heading, Role.IRRADIANCE));
        times = new TimeReader(columns, Optional.empty());
        Optional<Problem> doubt = times.settle();
        timed = !times.isEmpty() && doubt.isEmpty();
        doubt.ifPresent(problem -> table.source()
                .note(
                        problem.code(),
                        problem.place().line(),
                        "The curves are read without their times. " + problem.message()));
    }

    /** The column that names the curves. */
    Optional<Heading> id() {
        return id;
    }

    /** Sets what holds from here on where no column gives it. NaN leaves a value as it is. */
    void announce(double celsius, double light) {
        announcedTemperature = Double.isNaN(celsius) ? announcedTemperature : celsius;
        announcedIrradiance = Double.isNaN(light) ? announcedIrradiance : light;
    }

    double temperature(Cells row) {
        return temperature.isPresent() ? temperature.get().read(row) : announcedTemperature;
    }

    double irradiance(Cells row) {
        return irradiance.isPresent() ? irradiance.get().read(row) : announcedIrradiance;
    }

    Optional<LocalDateTime> time(Cells row) {
        return timed && times.read(row) ? times.time() : Optional.empty();
    }

    String timeAsWritten(Cells row) {
        return times.text(row);
    }

    /** A column such as "id" or "cell" names curves unless it counts the points. */
    private static boolean isLabel(TextTable table, Heading heading) {
        List<Cells> sample = table.sample();
        return heading.name().matches("(?i)id|name|label|cell|module|device|sample|pixel|run|measurement")
                && (table.kind(heading) == CellKind.TEXT
                        || sample.size() > 1
                                && sample.get(1)
                                        .is(heading.index(), sample.get(0).text(heading.index())));
    }
}
