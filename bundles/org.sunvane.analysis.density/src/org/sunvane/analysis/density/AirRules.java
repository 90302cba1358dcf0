package org.sunvane.analysis.density;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.analysis.site.SiteBlock;
import org.sunvane.analysis.wind.UnusedSettings;
import org.sunvane.atmosphere.Air;
import org.sunvane.atmosphere.AirColumn;
import org.sunvane.atmosphere.DensityFormula;
import org.sunvane.atmosphere.Humidity;
import org.sunvane.atmosphere.LatitudeClimate;
import org.sunvane.atmosphere.StandardAtmosphere;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;

/** Checks that {@link AirKeys} describe one air that can exist. */
final class AirRules {
    /** Shares by which a pressure may differ from the standard atmosphere's. The deepest typhoon was 14 % below it. */
    private static final double UNLIKELY_PRESSURE = 0.05;

    private static final double IMPOSSIBLE_PRESSURE = 0.15;

    private AirRules() {}

    static void check(Settings settings, Consumer<Problem> problems) {
        List<Problem> found = new ArrayList<>();
        checkOneSource(settings, found::add);
        checkOneHumidity(settings, found::add);
        if (found.isEmpty()) {
            checkUnused(settings, found::add);
            checkSite(settings, found::add);
        }
        found.forEach(problems);
        if (found.isEmpty()) {
            checkLapseRate(settings, problems);
            settings.find(AirKeys.STATION)
                    .ifPresent(name -> StationAir.checkName(name, settings.place(AirKeys.STATION), problems));
            ground(settings).ifPresent(ground -> checkAtGround(settings, ground, problems));
        }
    }

    static Optional<Site> site(Settings settings) {
        return settings.find(AirKeys.SITE).map(SiteBlock::site);
    }

    /** The altitude of the ground [m], if it is known without reading data. */
    static Optional<Double> ground(Settings settings) {
        Optional<Site> site = site(settings);
        if (site.isPresent() && site.get().elevation().isPresent()) {
            return Optional.of(site.get().elevation().getAsDouble());
        }
        return Origin.of(settings).isPlaceless() && site.isEmpty() ? Optional.of(0.0) : Optional.empty();
    }

    /** The checks that need the ground's altitude. */
    static void checkAtGround(Settings settings, double ground, Consumer<Problem> problems) {
        AirKeys.pressure(settings, ground)
                .ifPresent(stated -> checkPressure("The pressure", stated, settings.place(AirKeys.PRESSURE), problems));
        switch (Origin.of(settings)) {
            case TEMPERATURE -> checkHumidity(settings, ModelledAir.stated(settings, ground), problems);
            case LATITUDE ->
                checkHumidity(
                        settings,
                        ModelledAir.byLatitude(settings, site(settings).orElseThrow(), ground),
                        problems);
            case STANDARD ->
                checkHumidity(settings, AirColumn.of(StandardAtmosphere.SEA_LEVEL_TEMPERATURE, 0), problems);
            default -> {
                // The temperature is not known until the data or the station is read.
            }
        }
    }

    /** A dew point or specific humidity must not pass saturation where the column's temperature is known. */
    static void checkHumidity(Settings settings, AirColumn column, Consumer<Problem> problems) {
        AirKeys.humidityKey(settings).ifPresent(key -> {
            Air base = column.at(column.temperature().altitude());
            DensityFormula formula = settings.get(AirKeys.FORMULA);
            Humidity humidity = settings.get(key);
            double relative = humidity.vapourPressure(base.temperature(), base.pressure(), formula)
                    / formula.saturation(base.temperature(), base.pressure());
            if (relative > 1 + 1e-9) {
                String air = Numbers.significant(base.temperature(), 4) + " degC";
                String message = key == AirKeys.DEW_POINT
                        ? "The dew point (" + settings.text(key) + ") is above the air's temperature (" + air
                                + "). Lower it, or check whether the two are swapped."
                        : settings.text(key) + " would be " + Numbers.percent(relative) + " relative humidity at " + air
                                + ". Lower it, or check its unit.";
                problems.accept(Problem.error(DensityCodes.SUPERSATURATED, settings.place(key), message));
            }
        });
    }

    static void checkPressure(String subject, AirColumn.Reading pressure, Place place, Consumer<Problem> problems) {
        double usual = StandardAtmosphere.DRY.at(pressure.altitude()).pressure();
        double off = Math.abs(pressure.value() / usual - 1);
        String message = subject + " is " + Numbers.significant(pressure.value(), 5) + " hPa at "
                + Numbers.show(pressure.altitude(), "m") + ", where about " + Numbers.fixed(usual, 0)
                + " hPa is usual. Check its unit and its altitude; a pressure reduced to sea level holds at 0 m.";
        if (off > UNLIKELY_PRESSURE) {
            problems.accept(
                    off > IMPOSSIBLE_PRESSURE
                            ? Problem.error(DensityCodes.IMPLAUSIBLE_PRESSURE, place, message)
                            : Problem.warning(DensityCodes.IMPLAUSIBLE_PRESSURE, place, message));
        }
    }

    private static void checkOneSource(Settings settings, Consumer<Problem> problems) {
        List<Key<?>> given =
                new ArrayList<>(List.of(AirKeys.DENSITY, AirKeys.TEMPERATURE, AirKeys.DATA, AirKeys.STATION));
        given.removeIf(key -> !settings.has(key));
        if (settings.get(AirKeys.SOURCE) != AirKeys.Source.AUTO) {
            given.add(AirKeys.SOURCE);
        }
        if (given.size() > 1) {
            problems.accept(
                    Problem.error(
                            DensityCodes.TWO_AIR_SOURCES,
                            settings.place(given.get(1)),
                            setting(settings, given.get(0)) + " and " + setting(settings, given.get(1))
                                    + " each say where the air comes from. Remove one, or compare them in two density blocks."));
        }
    }

    private static void checkOneHumidity(Settings settings, Consumer<Problem> problems) {
        List<Key<Humidity>> given =
                AirKeys.HUMIDITIES.stream().filter(settings::has).toList();
        if (given.size() > 1) {
            problems.accept(Problem.error(
                    DensityCodes.TWO_HUMIDITIES,
                    settings.place(given.get(1)),
                    given.get(0).name() + " and " + given.get(1).name()
                            + " are two measures of the same vapour. Remove one."));
        }
    }

    private static void checkUnused(Settings settings, Consumer<Problem> problems) {
        Origin origin = Origin.of(settings);
        if (origin == Origin.FIXED) {
            List<Key<?>> keys = new ArrayList<>(List.of(AirKeys.PRESSURE, AirKeys.LAPSE_RATE, AirKeys.FORMULA));
            keys.addAll(AirKeys.HUMIDITIES);
            UnusedSettings.refuse(settings, keys, "with a fixed density. Remove one of the two.", problems);
        } else if (origin == Origin.STANDARD) {
            UnusedSettings.refuse(
                    settings,
                    List.of(AirKeys.PRESSURE, AirKeys.LAPSE_RATE),
                    "in the standard atmosphere. Remove it, or write temperature = 15 degC at 0 m in place of the source.",
                    problems);
        }
        if (origin != Origin.MEASURED) {
            UnusedSettings.refuse(
                    settings,
                    List.of(AirKeys.SENSOR_HEIGHT),
                    "without data. Remove it; a temperature takes its altitude after 'at'.",
                    problems);
        }
    }

    private static void checkSite(Settings settings, Consumer<Problem> problems) {
        Origin origin = Origin.of(settings);
        if (origin == Origin.MEASURED) {
            return;
        }
        if (site(settings).isEmpty()) {
            if (!origin.isPlaceless()) {
                problems.accept(Problem.error(
                        Codes.MISSING_KEY,
                        settings.place(),
                        "This density block needs 'site'. Add site = and the name of a site block."));
            }
            return;
        }
        Site site = site(settings).get();
        if (site.elevation().isEmpty()) {
            problems.accept(incomplete(settings, site, "elevation", "Air density depends on altitude"));
        } else if (site.longitude().isEmpty() && origin == Origin.STATION) {
            problems.accept(incomplete(settings, site, "longitude", "Stations are found by their distance"));
        } else if (site.longitude().isEmpty()
                && origin == Origin.LATITUDE
                && LatitudeClimate.spansEurope(site.latitude())) {
            problems.accept(incomplete(settings, site, "longitude", "Europe is warmer than the rest of this latitude"));
        }
    }

    private static Problem incomplete(Settings settings, Site site, String key, String reason) {
        return Problem.error(
                DensityCodes.INCOMPLETE_SITE,
                settings.place(AirKeys.SITE),
                reason + ", but site " + site.name() + " has no " + key + ". Add it there.");
    }

    private static void checkLapseRate(Settings settings, Consumer<Problem> problems) {
        double rate = settings.get(AirKeys.LAPSE_RATE);
        if (rate < 0) {
            problems.accept(Problem.warning(
                            DensityCodes.INVERSION,
                            settings.place(AirKeys.LAPSE_RATE),
                            "A negative lapse rate makes the air warmer with height. For air that cools, leave out the minus.")
                    .with(Fix.replaceWith(Numbers.show(-rate, "K/km"))));
        }
    }

    private static String setting(Settings settings, Key<?> key) {
        return key.name() + " = " + settings.text(key);
    }
}
