package org.sunvane.analysis.supply;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.data.lookup.EquipmentLibrary;
import org.sunvane.plant.yield.Inverter;
import org.sunvane.plant.yield.PvYield;
import org.sunvane.plant.yield.SandiaInverter;

/** The {@code inverter} block of a {@code pv} block. */
final class InverterKeys {
    private static final LibraryKeys LISTED = LibraryKeys.of("inverter");

    private static final Key<Double> RATIO = Key.defaulted(
            "dc_ac_ratio",
            Types.number().between(0.2, 5).advising("It is the modules' rating over the inverter's, usually 1 to 1.5."),
            "1.2",
            "The modules' rated power over the inverter's AC rating. Power beyond that rating is clipped.");
    private static final Key<Double> EFFICIENCY = Key.defaulted(
            "efficiency", Types.fraction().atLeast(0.5), "96 %", "The nominal efficiency in the PVWatts model.");
    private static final Key<Integer> MODULES_PER_STRING = Key.optional(
            "modules_per_string",
            Types.integer(1, 1000),
            "",
            "Modules in series, which set a listed inverter's DC voltage. Without it, the inverter runs at its nominal voltage.");
    private static final Key<Integer> STRINGS = Key.optional(
            "strings",
            Types.integer(1, 100_000),
            "",
            "Strings in parallel on one listed inverter, in place of dc_ac_ratio.");
    static final Key<Double> AC_LOSS = Key.labelled(
            "ac_loss",
            Types.fraction(),
            "A named share that is lost after the inverter, as to a transformer or downtime.");

    static final Schema SECTION = Schema.of(
            "inverter",
            "An inverter with clipping: by the PVWatts model, or by the Sandia model if it is named from a library. Without this block, conversion is one of the losses.",
            RATIO,
            EFFICIENCY,
            LISTED.library(),
            LISTED.name(),
            MODULES_PER_STRING,
            STRINGS,
            AC_LOSS);

    /** A greater share of the energy outside the inverter's voltage window calls for other strings. */
    private static final double MAX_OUTSIDE_WINDOW = 0.01;

    /**
     * An inverter as a study describes it.
     *
     * @param stringsKw the rating of the modules on one inverter, if its strings are given
     * @param window the DC voltages within which it tracks the maximum power point, if they are listed [V]
     */
    record Choice(Inverter model, String description, OptionalDouble stringsKw, Optional<Window> window) {}

    /** [V] */
    record Window(double low, double high) {}

    private InverterKeys() {}

    static void check(Settings pv, Consumer<Problem> problems) {
        Settings keys = pv.section(SECTION);
        LISTED.check(keys, problems);
        if (!LISTED.isUsed(keys)) {
            SupplyKeys.warnUnused(
                    keys,
                    List.of(MODULES_PER_STRING, STRINGS),
                    "the PVWatts model, for an inverter with no library, knows no voltage",
                    problems);
            return;
        }
        SupplyKeys.warnUnused(keys, List.of(EFFICIENCY), "the library has the inverter's own", problems);
        if (keys.has(MODULES_PER_STRING) && !pv.has(PvKeys.MODULE)) {
            problems.accept(
                    Problem.error(
                            SupplyCodes.CONFLICT,
                            keys.place(MODULES_PER_STRING),
                            "A string's voltage comes from its modules. Add module = to the pv block, or remove modules_per_string."));
        }
        if (keys.has(STRINGS) && !keys.has(MODULES_PER_STRING)) {
            problems.accept(Problem.error(
                    Codes.MISSING_KEY,
                    keys.place(STRINGS),
                    "strings needs their length. Add modules_per_string = ..."));
        } else if (keys.has(STRINGS)) {
            SupplyKeys.warnUnused(keys, List.of(RATIO), "the strings set the DC power on the inverter", problems);
        }
    }

    /** @param moduleWatts of one module, if the study names one */
    static Choice read(Settings keys, OptionalDouble moduleWatts, Context context, Consumer<Problem> notices) {
        if (!LISTED.isUsed(keys)) {
            Inverter model = new Inverter.PvWatts(keys.get(RATIO), keys.get(EFFICIENCY));
            return new Choice(
                    model,
                    "a PVWatts inverter of " + Numbers.percent(keys.get(EFFICIENCY)),
                    OptionalDouble.empty(),
                    Optional.empty());
        }
        return LISTED.read(keys, context, notices, entry -> {
            SandiaInverter listed = new SandiaInverter(
                    entry.number("Paco"),
                    entry.number("Pdco"),
                    entry.number("Vdco"),
                    entry.number("Pso"),
                    entry.number("C0"),
                    entry.number("C1"),
                    entry.number("C2"),
                    entry.number("C3"),
                    nightTare(entry, notices));
            OptionalInt series =
                    keys.find(MODULES_PER_STRING).map(OptionalInt::of).orElse(OptionalInt.empty());
            double watts = keys.has(STRINGS)
                    ? moduleWatts.orElseThrow() * series.orElseThrow() * keys.get(STRINGS)
                    : keys.get(RATIO) * listed.paco();
            Window window = new Window(
                    entry.find("Mppt_low").orElse(0), entry.find("Mppt_high").orElse(0));
            return new Choice(
                    new Inverter.Sandia(listed, watts, series),
                    "the inverter " + entry.name() + (series.isEmpty() ? " at its nominal voltage" : ""),
                    keys.has(STRINGS) ? OptionalDouble.of(watts / 1000) : OptionalDouble.empty(),
                    Optional.of(window).filter(listedWindow -> listedWindow.high > listedWindow.low));
        });
    }

    /** The Sandia model does not enforce the voltage window, so strings that leave it would be overrated. */
    static void checkVoltage(Settings keys, Window window, PvYield output, Consumer<Problem> notices) {
        keys.find(MODULES_PER_STRING).ifPresent(series -> {
            double below = output.dcShare(volts -> series * volts < window.low);
            double above = output.dcShare(volts -> series * volts > window.high);
            if (below + above > MAX_OUTSIDE_WINDOW) {
                notices.accept(Problem.warning(
                        SupplyCodes.DOUBTFUL,
                        keys.place(MODULES_PER_STRING),
                        "For " + Numbers.percent(below + above)
                                + " of the energy, the strings' voltage is outside the inverter's MPPT window of "
                                + Numbers.show(window.low) + " to " + Numbers.show(window.high, "V")
                                + ". The model counts that energy in full. Put " + (below > above ? "more" : "fewer")
                                + " modules in a string."));
            }
        });
    }

    private static double nightTare(EquipmentLibrary.Entry entry, Consumer<Problem> notices) {
        return entry.find("Pnt").orElseGet(() -> {
            notices.accept(Problem.info(
                    WeatherCodes.ASSUMED,
                    entry.place(),
                    "The library gives no consumption at night (Pnt) for this inverter, so none is counted."));
            return 0;
        });
    }
}
