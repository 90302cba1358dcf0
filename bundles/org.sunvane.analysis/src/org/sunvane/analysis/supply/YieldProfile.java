package org.sunvane.analysis.supply;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Require;
import org.sunvane.data.Timeline;
import org.sunvane.plant.time.Frame;

/**
 * What one kW of PV or wind gives over time.
 *
 * @param source the block that the weather or the profile came from
 * @param timeline on the source's own dates and clock, with a step of at most an hour
 * @param perKw a mean for each row, with no gaps; slightly negative while a turbine or an inverter is on standby [kW/kW]
 * @param turbineKw the rating of one turbine, if the output is computed from the weather
 * @param place the key that names the source
 * @param description a sentence on the output and how it was found
 * @param stages the mean output after each link of the chain, of which the last is that of {@code perKw}
 */
public record YieldProfile(
        String source,
        Timeline timeline,
        double[] perKw,
        OptionalDouble turbineKw,
        Place place,
        String description,
        List<Stage> stages) {
    /**
     * @param name of the state after the link, such as "after reflection"
     * @param cause of the link's gain or loss, such as "reflection"
     * @param yearly the mean output, times the hours of a year [kWh/kW]
     */
    public record Stage(String name, String cause, double yearly) {

        static Stage of(String name, double meanPerKw) {
            return new Stage(name, name.replaceFirst("^after ", ""), HOURS_PER_YEAR * meanPerKw);
        }

        Stage causedBy(String link) {
            return new Stage(name, link, yearly);
        }

        static Stage of(String name, double[] perKw) {
            return of(name, Arrays.stream(perKw).average().orElseThrow());
        }

        String text() {
            return Numbers.grouped(yearly) + " kWh per kW a year";
        }
    }

    public YieldProfile {
        Require.that(perKw.length == timeline.size(), "The output needs a value for each row");
        stages = List.copyOf(stages);
    }

    /** The steps of a timeline that is not monthly. */
    public static Frame frame(Timeline time) {
        return new Frame(time.first(), time.step().seconds(), time.size(), time.offset(), time.typical());
    }
}
