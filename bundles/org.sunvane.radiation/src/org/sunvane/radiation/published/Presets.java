package org.sunvane.radiation.published;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.model.Candidate;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Preset;

/** The published sets of coefficients. */
public final class Presets {
    /** A printed pair that disagrees with both other models for its city by more than 0.05 in K. */
    private static final double WITHHELD = Double.NaN;

    /** The paper states no range. Within this one a city's three models were checked against each other. */
    private static final Candidate.Span CHECKED = new Candidate.Span(Predictor.RELATIVE_SUNSHINE, 0.4, 0.7);

    /**
     * Katiyar et al., Tables 1 and 3, with the paper's spellings. Table 3 prints the power and exponential pairs under
     * each other's headings, and the logarithmic pair intercept first except for Jodhpur; both are put right here.
     */
    private static final List<City> INDIA = List.of(
            new City("Trivandrum", 8.48, 76.95, 0.767, 0.436, WITHHELD, WITHHELD, 0.228, 0.731),
            new City("Kodaikanal", 10.23, 77.47, 0.849, 0.503, 0.328, 1.105, WITHHELD, WITHHELD),
            new City("Madras", 13.00, 80.18, 0.719, 0.466, 0.352, 0.769, 0.268, 0.710),
            new City("Goa", 15.48, 73.82, 0.758, 0.468, 0.298, 1.051, 0.232, 0.731),
            new City("Vishakhapatnam", 17.72, 83.23, 0.687, 0.344, 0.367, 0.702, 0.177, 0.671),
            new City("Poona", 18.53, 73.85, 0.672, 0.356, WITHHELD, WITHHELD, 0.177, 0.682),
            new City("Bombay", 19.12, 72.85, 0.647, 0.319, 0.325, 0.778, 0.145, 0.632),
            new City("Nagpur", 21.10, 79.05, 0.703, 0.506, 0.268, 1.093, 0.238, 0.677),
            new City("Bhaunagar", 21.75, 72.20, 0.735, 0.415, 0.350, 0.812, 0.217, 0.715),
            new City("Ahmadabad", 23.07, 72.63, 0.683, 0.393, 0.334, 0.783, 0.195, 0.668),
            new City("Calcutta", 22.65, 88.45, 0.644, 0.396, 0.321, 0.810, 0.189, 0.624),
            new City("Shilong", 25.57, 91.88, 0.729, 0.429, 0.282, 1.191, 0.197, 0.689),
            new City("Jodhpur", 26.30, 73.02, 0.713, 0.338, 0.444, 0.502, 0.213, 0.710),
            new City("Kanpur", 26.47, 80.40, 0.657, 0.329, 0.368, 0.665, 0.189, 0.656),
            new City("Lucknow", 26.76, 80.88, 0.668, 0.459, 0.359, 0.643, 0.261, 0.661),
            new City("New Delhi", 28.58, 77.20, 0.800, 0.685, 0.278, 1.158, 0.396, 0.748));

    public static final List<Preset> ALL =
            Stream.concat(general(), INDIA.stream().flatMap(City::presets)).toList();

    private record City(
            String name,
            double north,
            double east,
            double powerA,
            double powerB,
            double exponentialA,
            double exponentialB,
            double slope,
            double intercept) {
        Stream<Preset> presets() {
            return Stream.of(
                            preset("power", Power.FORMULA, powerA, powerB),
                            preset("exponential", Exponential.FORMULA, exponentialA, exponentialB),
                            preset("logarithmic", Logarithmic.FORMULA, slope, intercept))
                    .flatMap(Optional::stream);
        }

        private Optional<Preset> preset(String model, Formula formula, double a, double b) {
            if (Double.isNaN(a)) {
                return Optional.empty();
            }

            String help = "The " + model + " model with a = " + a + " and b = " + b + ", for monthly means at " + name
                    + ", " + north + " N, " + east + " E (Katiyar et al.).";
            Formula fixed = formula.fixedAt(a, b).meantFor(Step.MONTHLY, Step.CLIMATOLOGY);
            return Optional.of(new Preset(new Candidate(word(model), fixed, List.of(CHECKED)), help));
        }

        String word(String model) {
            return name.toLowerCase(Locale.ROOT).replace(' ', '_') + "_" + model;
        }

        boolean withholds(String word) {
            return Double.isNaN(exponentialA) && word.equals(word("exponential"))
                    || Double.isNaN(slope) && word.equals(word("logarithmic"));
        }
    }

    private Presets() {}

    /** The reason and a remedy, if the name is that of a pair that is withheld. */
    public static Optional<String> withheld(String name) {
        return INDIA.stream()
                .filter(city -> city.withholds(name))
                .findFirst()
                .map(city -> name + " is not offered: its printed coefficients disagree with both other models for "
                        + city.name() + ". Use " + city.word("power") + ".");
    }

    private static Stream<Preset> general() {
        return Stream.of(
                preset(
                        "fao56",
                        AngstromPrescott.FORMULA.fixedAt(0.25, 0.50),
                        "K = 0.25 + 0.50 s, the default of FAO-56."),
                preset(
                        "fao56_inland",
                        Hargreaves.FORMULA.fixedAt(0.16),
                        "K = 0.16 sqrt(dT), the default of FAO-56 inland."),
                preset(
                        "fao56_coast",
                        Hargreaves.FORMULA.fixedAt(0.19),
                        "K = 0.19 sqrt(dT), the default of FAO-56 on a coast."),
                preset("allen_inland", Allen.FORMULA.fixedAt(0.17), "The model allen with k = 0.17, for inland sites."),
                preset("allen_coast", Allen.FORMULA.fixedAt(0.20), "The model allen with k = 0.20, for coasts."));
    }

    private static Preset preset(String name, Formula formula, String help) {
        return new Preset(new Candidate(name, formula), help);
    }
}
