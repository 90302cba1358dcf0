package org.sunvane.plant.weather;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunvane.core.geo.Site;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

/** Each record is made with a known structure, which the draws must give back within their sampling error. */
class PossibleYearsTest {
    private static final Site SITE =
            new Site("here", 45, OptionalDouble.of(10), OptionalDouble.empty(), Optional.empty());
    private static final Years YEARS = new Years(2001, 400);
    private static final int RECORDED = 20;

    /** Of each recorded winter, which runs from July to June; a standard normal sample. */
    private static final double[] WINTERS = Draws.autoregressive(RECORDED + 1, 0, new Random(5));

    private static History monthly(IntToDoubleFunction byMonth) {
        return History.monthly(
                YearMonth.of(1990, 1),
                IntStream.range(0, 12 * RECORDED).mapToDouble(byMonth).toArray(),
                true);
    }

    private static double winter(int month) {
        return WINTERS[(month + 6) / 12];
    }

    private static PossibleYears draw(Site site, History sun, History wind, Years years, long seed) {
        return PossibleYears.draw(
                new PossibleYears.Records(site, Optional.ofNullable(sun), Optional.ofNullable(wind), Optional.empty()),
                years,
                WindCharacter.USUAL,
                seed);
    }

    private static double[] everyYear(Optional<Means> means, int month) {
        return IntStream.range(0, YEARS.count() - 1)
                .mapToDouble(year -> means.orElseThrow().months()[12 * year + month])
                .toArray();
    }

    private static double covariance(double[] a, double[] b) {
        double product = Stretches.mean(
                IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).toArray());
        return product - Stretches.mean(a) * Stretches.mean(b);
    }

    private static double correlation(double[] a, double[] b) {
        return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
    }

    @Test
    void keepsTheRecordsMeansAndSpreadItsWintersAndItsDullWindyMonths() {
        History sun = monthly(month -> month == 100 ? Double.NaN : 60 - 5 * winter(month));
        History wind = monthly(month -> 6 * Math.exp(0.1 * winter(month)));
        PossibleYears drawn = draw(SITE, sun, wind, YEARS, 1);

        double[] january = everyYear(drawn.radiation(), 0);
        double[] real =
                sun.months(Month.JANUARY).stream().mapToDouble(sun::mean).toArray();
        assertEquals(Stretches.mean(real), Stretches.mean(january), 0.2);
        double predictive = covariance(real, real) * (RECORDED + 1) / (RECORDED - 1);
        assertEquals(1, covariance(january, january) / predictive, 0.1);
        assertEquals(wind.longTermMean(Month.MAY), Stretches.mean(everyYear(drawn.wind(), 4)), 0.03);
        assertTrue(correlation(january, everyYear(drawn.wind(), 0)) < -0.95, "sun against wind");
        assertTrue(correlation(everyYear(drawn.wind(), 11), everyYear(drawn.wind(), 12)) > 0.85, "across New Year");
    }

    /** Independently computed from the days at De Bilt and Hoorn, to which the constants were fitted. */
    @Test
    void generatesDaysWithTheStationsSpreadAndMemory() {
        Means wind = draw(
                        SITE,
                        null,
                        History.monthly(
                                YearMonth.of(2019, 1),
                                DoubleStream.generate(() -> 5).limit(12).toArray(),
                                false),
                        YEARS,
                        1)
                .wind()
                .orElseThrow();
        double[] days = wind.days().orElseThrow();
        assertArrayEquals(wind.months(), YEARS.daysByMonth().means(days), 1e-9);
        assertEquals(5, Stretches.mean(days), 0.01);
        assertEquals(0.43, Math.sqrt(covariance(days, days)) / 5, 0.02);
        assertEquals(
                0.51,
                correlation(Arrays.copyOfRange(days, 1, days.length), Arrays.copyOf(days, days.length - 1)),
                0.04);
    }

    @Test
    void takesTheDaysOfRealMonthsTheSameForSunAndWind() {
        Random random = new Random(3);
        double[] real = DoubleStream.generate(() -> 20 + 40 * random.nextDouble())
                .limit(3653)
                .toArray();
        LocalDate first = LocalDate.of(2000, 1, 1);
        History sun = History.daily(first, real, true);
        History wind =
                History.daily(first, Arrays.stream(real).map(value -> value / 8).toArray(), true);
        PossibleYears drawn = draw(SITE, sun, wind, new Years(2001, 3), 1);
        double[] days = drawn.radiation().orElseThrow().days().orElseThrow();
        assertEquals(List.of(sun, wind), drawn.realDays());
        assertArrayEquals(
                Arrays.stream(days).map(value -> value / 8).toArray(),
                drawn.wind().orElseThrow().days().orElseThrow(),
                1e-12);
        assertTrue(sun.months(Month.JANUARY).stream()
                .anyMatch(month -> Arrays.equals(sun.days(month, 31), Arrays.copyOf(days, 31))));
    }

    @Test
    void makesTheSameHoursOnAnyNumberOfThreadsEvenInThePolarNightAndInACalm() {
        Site svalbard = new Site("north", 78, OptionalDouble.of(15), OptionalDouble.empty(), Optional.empty());
        double[] light = {0, 1, 25, 120, 210, 230, 180, 100, 40, 4, 0, 0};
        Years years = new Years(2001, 7);
        PossibleYears drawn = draw(
                svalbard,
                monthly(month -> light[month % 12] * (1 + 0.1 * winter(month))),
                monthly(month -> month % 12),
                years,
                2);
        Climate climate = new Climate(
                svalbard,
                ZoneOffset.ofHours(1),
                years,
                drawn.radiation(),
                drawn.wind(),
                Optional.empty(),
                Optional.empty());
        HourlyWeather one = HourlyWeather.makeInParts(climate, WindCharacter.USUAL, 2, Workers.ONE, Progress.NONE);
        HourlyWeather three = HourlyWeather.makeInParts(climate, WindCharacter.USUAL, 2, new Workers(3), Progress.NONE);
        assertArrayEquals(one.radiation().orElseThrow(), three.radiation().orElseThrow());
        assertArrayEquals(one.wind().orElseThrow(), three.wind().orElseThrow());
        assertArrayEquals(
                drawn.radiation().orElseThrow().months(),
                years.hoursByMonth().means(one.radiation().orElseThrow()),
                1e-6);
        assertArrayEquals(
                drawn.wind().orElseThrow().months(),
                years.hoursByMonth().means(one.wind().orElseThrow()),
                1e-9);
    }
}
