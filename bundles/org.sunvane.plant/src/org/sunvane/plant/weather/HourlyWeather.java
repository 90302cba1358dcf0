package org.sunvane.plant.weather;

import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.sunvane.core.run.Progress;

/**
 * Hours made from means. Each value is a mean over its hour. Arrays are shared and must not change.
 *
 * @param radiation global, on the horizontal [W/m²]
 * @param wind [m/s]
 * @param temperature [°C]
 */
public record HourlyWeather(Optional<double[]> radiation, Optional<double[]> wind, Optional<double[]> temperature) {
    /** Makes hours that keep a climate's means. The same seed gives the same hours. */
    public static HourlyWeather make(Climate climate, WindCharacter character, long seed, Progress progress) {
        // Each variable has its own stream, so that adding one to a study leaves the others' draws as they were.
        SplittableRandom seeds = new SplittableRandom(seed);
        Random forWind = new Random(seeds.nextLong());
        Random forDays = new Random(seeds.nextLong());
        Random forHours = new Random(seeds.nextLong());
        Random forTemperature = new Random(seeds.nextLong());
        Years years = climate.years();
        Daylight daylight = Daylight.of(climate, progress.part(0, 0.5));
        Optional<double[]> wind =
                climate.wind().map(means -> new WindHours(years, character).make(means, daylight, forWind, progress));
        progress.checkCancelled();
        Optional<double[]> days = climate.radiation().map(means -> SunDays.make(years, means, daylight, wind, forDays));
        Optional<double[]> radiation = days.map(means -> SunHours.make(years, means, daylight, forHours));
        progress.checkCancelled();
        return new HourlyWeather(
                radiation,
                wind,
                climate.temperature()
                        .map(means -> TemperatureHours.make(climate, means, daylight, days, forTemperature)));
    }
}
