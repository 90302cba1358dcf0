package org.sunvane.analysis.pv.module;

import java.util.List;
import java.util.function.Consumer;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.analysis.supply.LibraryKeys;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.Wiring;
import org.sunvane.pv.datasheet.Datasheet;

/** The keys of a {@code module} block. */
final class ModuleKeys {
    private static final NumberType CURRENT = Types.quantity("A").between(1e-12, 1e5);
    private static final NumberType VOLTAGE = Types.quantity("V").between(1e-3, 1e5);

    static final Key<Double> ISC =
            Key.optional("isc", CURRENT, "", "The short-circuit current at 1000 W/m2 and 25 degC.");
    static final Key<Double> VOC =
            Key.optional("voc", VOLTAGE, "", "The open-circuit voltage at 1000 W/m2 and 25 degC.");
    static final Key<Double> IMP = Key.optional("imp", CURRENT, "", "The current at maximum power.");
    static final Key<Double> VMP = Key.optional("vmp", VOLTAGE, "", "The voltage at maximum power.");
    static final Key<Integer> CELLS = Key.optional(
            "cells",
            Types.integer(1, 100_000),
            "",
            "Cells in series. A module of 144 half-cut cells has 72 in series.");
    static final Key<Integer> STRINGS = Key.defaulted(
            "strings",
            Types.integer(1, 100_000),
            "1",
            "Strings of cells in parallel. It changes only the parameters for one cell.");
    static final Key<ThermalKeys.Coefficient> BETA = Key.defaulted(
            "beta_voc",
            ThermalKeys.BETA_TYPE,
            "-0.3 %/K",
            "The temperature coefficient of Voc, which also decides the ideality factor. The default is typical of silicon.");
    static final Key<Double> GAMMA = Key.optional(
            "gamma_pmp",
            Types.quantity("%/K").between(-2, 0).map(percent -> percent / 100),
            "",
            "The temperature coefficient of maximum power. It is not fitted, but checked against the model's.");

    static final LibraryKeys LISTED = LibraryKeys.of("module");

    private static final List<Key<?>> NEEDED = List.of(ISC, VOC, IMP, VMP, CELLS);
    private static final List<Key<?>> DATASHEET =
            List.of(ISC, VOC, IMP, VMP, CELLS, STRINGS, ThermalKeys.ALPHA, BETA, GAMMA, ThermalKeys.BAND_GAP);

    static final Schema SCHEMA = Schema.of(
                    "module",
                    "A PV module from its datasheet, which needs isc, voc, imp, vmp and cells, or by name from SAM's CEC library. Its single-diode"
                            + " parameters need no initial guess, and are carried to other irradiances and temperatures after De Soto, Klein and Beckman (2006).")
            .withKeys(DATASHEET)
            .withKeys(List.of(LISTED.library(), LISTED.name()))
            .withSections(ConditionKeys.SECTION.withPresence(Schema.Presence.IMPLIED))
            .withRule(ModuleKeys::check);

    private ModuleKeys() {}

    static Datasheet datasheet(Settings settings) {
        KeyPoints points = new KeyPoints(settings.get(ISC), settings.get(VOC), settings.get(IMP), settings.get(VMP));
        Consumer<Problem> stop = problem -> {
            throw problem.stop();
        };
        return new Datasheet(
                points,
                new Wiring(settings.get(CELLS), settings.get(STRINGS)),
                ThermalKeys.alpha(settings, points.isc(), stop),
                ThermalKeys.beta(settings, BETA, points.voc(), stop),
                settings.get(ThermalKeys.BAND_GAP));
    }

    private static void check(Settings settings, Consumer<Problem> problems) {
        if (LISTED.isUsed(settings)) {
            LISTED.check(settings, problems);
            DATASHEET.stream()
                    .filter(settings::has)
                    .forEach(key -> problems.accept(Problem.error(
                            Codes.DUPLICATE_KEY,
                            settings.place(key),
                            "The library gives this module's " + key.name()
                                    + ". Remove it, or remove library and name.")));
            return;
        }
        List<String> missing = NEEDED.stream()
                .filter(key -> !settings.has(key))
                .map(key -> "'" + key.name() + "'")
                .toList();
        if (!missing.isEmpty()) {
            problems.accept(
                    Problem.error(
                            Codes.MISSING_KEY,
                            settings.place(),
                            "This module block needs " + Names.and(missing) + ". Add "
                                    + (missing.size() == 1 ? "it" : "them")
                                    + " from the datasheet, or pick the module from SAM's CEC library with library = and name = ..."));
            return;
        }
        checkBelow(settings, IMP, ISC, PvCodes.IMP_NOT_BELOW_ISC, problems);
        checkBelow(settings, VMP, VOC, PvCodes.VMP_NOT_BELOW_VOC, problems);
        ThermalKeys.alpha(settings, settings.get(ISC), problems);
        ThermalKeys.beta(settings, BETA, settings.get(VOC), problems);
    }

    private static void checkBelow(
            Settings settings, Key<Double> part, Key<Double> whole, String code, Consumer<Problem> problems) {
        double share = settings.get(part) / settings.get(whole);
        String opening = part.name() + " (" + settings.text(part) + ") ";
        String other = whole.name() + " (" + settings.text(whole) + ")";
        if (share >= 1) {
            problems.accept(Problem.error(
                    code,
                    settings.place(part),
                    opening + "must be below " + other + ". Check whether the two are swapped."));
        } else if (share < 0.1) {
            problems.accept(Problem.error(
                    PvCodes.IMPOSSIBLE_DATASHEET,
                    settings.place(part),
                    opening + "is only " + Numbers.percent(share) + " of " + other
                            + ", where a solar cell has more than half. Check the units."));
        }
    }
}
