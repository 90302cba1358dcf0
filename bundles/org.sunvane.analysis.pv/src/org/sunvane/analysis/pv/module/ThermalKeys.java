package org.sunvane.analysis.pv.module;

import java.util.function.Consumer;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;

/** How a module answers to heat: the keys that {@code module} and {@code pvfit} share. */
public final class ThermalKeys {
    /** A cell temperature. */
    public static final NumberType TEMPERATURE = Types.quantity("degC").between(-200, 300);

    public static final Key<Coefficient> ALPHA = Key.defaulted(
            "alpha_isc",
            coefficient("A/K"),
            "0.05 %/K",
            "The temperature coefficient of Isc. The default is typical of silicon.");

    /** The type of {@code beta_voc}, whose default differs between the blocks. */
    public static final ValueType<Coefficient> BETA_TYPE = coefficient("V/K");

    public static final Key<Double> BAND_GAP = Key.defaulted(
            "band_gap",
            Types.quantity("eV").between(0.3, 6).described("an energy in eV (from 0.3 to 6)"),
            "1.121 eV",
            "The absorber's band gap at 25 degC, which decides how fast I0 grows with heat. The default is silicon's.");

    private static final double MAX_ALPHA = 0.003;
    private static final double MIN_BETA = -0.015;
    private static final double MAX_BETA = -0.0001;

    /** A temperature coefficient, as a share per kelvin or, if it is absolute, in amperes or volts per kelvin. */
    public record Coefficient(double value, boolean absolute) {}

    private ThermalKeys() {}

    /** The coefficient of Isc [1/K]. Reports it if it is impossible for a module of that Isc [A]. */
    public static double alpha(Settings settings, double isc, Consumer<Problem> problems) {
        return share(settings, ALPHA, isc, -MAX_ALPHA, MAX_ALPHA, problems);
    }

    /** The coefficient of Voc [1/K]. Reports it if it is impossible for a module of that Voc [V]. */
    public static double beta(Settings settings, Key<Coefficient> key, double voc, Consumer<Problem> problems) {
        return share(settings, key, voc, MIN_BETA, MAX_BETA, problems);
    }

    /** "-0.27 %/K". */
    public static String show(double perKelvin) {
        return Numbers.significant(100 * perKelvin, 3) + " %/K";
    }

    private static double share(
            Settings settings,
            Key<Coefficient> key,
            double whole,
            double least,
            double most,
            Consumer<Problem> problems) {
        Coefficient coefficient = settings.get(key);
        double share = coefficient.absolute() ? coefficient.value() / whole : coefficient.value();
        if (!(share >= least && share <= most)) {
            Place place = settings.place(key);
            problems.accept(Problem.error(
                    PvCodes.IMPOSSIBLE_COEFFICIENT,
                    place,
                    key.name() + " comes to " + show(share) + ", but must be from " + show(least) + " to " + show(most)
                            + ". Check its sign and its unit."));
        }
        return share;
    }

    private static ValueType<Coefficient> coefficient(String absolute) {
        return Types.either(
                Types.quantity("%/K").map(percent -> new Coefficient(percent / 100, false)),
                Types.quantity(absolute).map(value -> new Coefficient(value, true)));
    }
}
