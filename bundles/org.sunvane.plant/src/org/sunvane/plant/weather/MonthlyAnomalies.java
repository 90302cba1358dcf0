package org.sunvane.plant.weather;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws monthly means that vary as a record's do.
 *
 * <p>One series of white noise, with a value for each year, is filtered by the record's own anomalies: a drawn month's
 * anomaly is Σ a(y) g(y − t) / √(n − 1), over the n years y of the record that have that calendar month. The draws are
 * thereby normal, with the record's variance in each calendar month and its covariance between any two months and any
 * two variables, across New Year too. Nothing is fitted, and a missing month only drops out of its sum.
 */
final class MonthlyAnomalies {
    /** The scale on which a variable's anomalies are about normal. */
    enum Scale {
        LINEAR,
        LOGARITHMIC
    }

    /** Keeps the logarithm of a month without wind finite, as a share of the calendar month's mean. */
    private static final double MIN_SHARE = 0.05;

    private final Years years;
    private final int lastYear;
    private final double[] noise;

    /** @param records all that are to be drawn together */
    MonthlyAnomalies(Years years, List<History> records, Random random) {
        IntSummaryStatistics span = records.stream()
                .flatMap(history -> history.months().stream())
                .mapToInt(YearMonth::getYear)
                .summaryStatistics();
        this.years = years;
        lastYear = span.getMax();
        noise = whiteNoise(years.count() + lastYear - span.getMin(), random);
    }

    /** A mean for each month, round the record's long-term means. Each calendar month needs two years or more. */
    double[] like(History record, Scale scale) {
        double[] means = new double[years.months()];
        for (Month month : Month.values()) {
            List<YearMonth> held = record.months(month);
            double usual = record.longTermMean(month);
            double[] values = held.stream()
                    .mapToDouble(record::mean)
                    .map(mean ->
                            scale == Scale.LINEAR || usual == 0 ? mean : Math.log(Math.max(MIN_SHARE, mean / usual)))
                    .toArray();
            double centre = Stretches.mean(values);
            // The record's own mean is uncertain too, which widens a new year's spread by √(1 + 1/n).
            double weight = Math.sqrt((1 + 1.0 / values.length) / (values.length - 1));
            double[] filter = Arrays.stream(values)
                    .map(value -> weight * (value - centre))
                    .toArray();
            double variance = Arrays.stream(filter).map(tap -> tap * tap).sum();
            for (int year = 0; year < years.count(); year++) {
                double anomaly = 0;
                for (int i = 0; i < filter.length; i++) {
                    anomaly += filter[i] * noise[year + lastYear - held.get(i).getYear()];
                }
                means[12 * year + month.ordinal()] =
                        scale == Scale.LINEAR ? usual + anomaly : logNormal(usual, anomaly, variance);
            }
        }
        return means;
    }

    /**
     * For a record too short to show how it varies: independent months, with a given coefficient of variation. Every
     * second year mirrors the one before (antithetic variates), so that even a few draws keep the record's means.
     */
    double[] assumed(History record, double variation, Random random) {
        double[] usual =
                Arrays.stream(Month.values()).mapToDouble(record::longTermMean).toArray();
        double[] scores = Draws.autoregressive(years.months(), 0, random);
        return IntStream.range(0, scores.length)
                .mapToDouble(month -> logNormal(
                        usual[month % 12],
                        variation * (month / 12 % 2 == 0 ? scores[month] : -scores[month - 12]),
                        variation * variation))
                .toArray();
    }

    /**
     * At least so many values, as waves of equal height and random phase. Independent values would be white only on
     * average, and the draws' spread would then differ from seed to seed by a tenth.
     */
    private static double[] whiteNoise(int count, Random random) {
        double[] noise = new double[count | 1];
        for (int wave = 1; wave <= noise.length / 2; wave++) {
            double phase = random.nextDouble();
            for (int i = 0; i < noise.length; i++) {
                noise[i] += 2
                        / Math.sqrt(noise.length)
                        * Math.cos(2 * Math.PI * ((double) wave * i / noise.length + phase));
            }
        }
        return noise;
    }

    private static double logNormal(double mean, double anomaly, double variance) {
        return mean * Math.exp(anomaly - variance / 2);
    }
}
