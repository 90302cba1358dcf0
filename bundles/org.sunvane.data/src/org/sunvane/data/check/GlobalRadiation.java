package org.sunvane.data.check;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Step;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Sites;
import org.sunvane.data.text.Fixes;

/** Supplies the global radiation of a file that has only its direct and diffuse parts, as those of PVWatts do. */
public final class GlobalRadiation {
    private GlobalRadiation() {}

    /** GHI = DHI + DNI cos(zenith), if the file gives its site. With no time zone, the clock is that of the nearest meridian. */
    public static TimeSeries completed(TimeSeries series, Consumer<Problem> notices) {
        Optional<Site> site = series.site().filter(place -> place.longitude().isPresent());
        if (series.has(Variable.GHI)
                || !series.has(Variable.DNI)
                || !series.has(Variable.DHI)
                || site.isEmpty()
                || !series.step().isSubDaily()
                || series.step().seconds() > Step.HOUR.seconds()) {
            return series;
        }
        Timeline timeline = series.timeline();
        double longitude = site.get().longitude().getAsDouble();
        ZoneOffset offset = timeline.offset().orElse(Sites.nominalOffset(longitude));
        SolarGeometry sun = new SolarGeometry(site.get().latitude());
        double[] dni = series.values(Variable.DNI);
        double[] dhi = series.values(Variable.DHI);
        TimeSeries completed = series.with(
                Variable.GHI,
                IntStream.range(0, dni.length)
                        .mapToDouble(row -> dhi[row]
                                + dni[row]
                                        * Math.max(
                                                0,
                                                sun.cosZenith(timeline.sunSecond(row)
                                                        + 240 * longitude
                                                        - offset.getTotalSeconds())))
                        .toArray());
        String message = "The file has no global radiation, which is added up from its direct and diffuse parts";
        Place place = Place.of(series.place(Variable.DNI, 0).file());
        Fix zone = Fixes.offset(offset.getTotalSeconds());
        notices.accept(
                timeline.offset().isPresent()
                        ? Problem.info(DataCodes.ASSUMED, place, message + ".")
                        : Problem.warning(
                                        DataCodes.ASSUMED,
                                        place,
                                        message + " on the clock of the nearest meridian. State the true one, as in "
                                                + zone.replacement() + ".")
                                .with(zone));
        return completed;
    }
}
