package org.sunvane.analysis.density;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.analysis.site.SiteBlock;
import org.sunvane.analysis.wind.TurbineKeys;
import org.sunvane.atmosphere.StandardAtmosphere;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/**
 * A point at which the air is wanted: one of the {@code heights}, or a turbine's hub.
 *
 * @param ground above sea level [m]
 * @param height above that ground [m]
 * @param machine the settings that describe the turbine there, if there is one
 */
record Level(String name, double ground, double height, Optional<Settings> machine, Place place) {

    private static final int MAX_LEVELS = 200;
    private static final double MIN_HUB = 1;
    private static final double MAX_HUB = 500;

    static final Key<List<Located<Range>>> HEIGHTS = Key.optional(
            "heights",
            Types.quantity("m")
                    .between(0, StandardAtmosphere.CEILING - StandardAtmosphere.LOWEST)
                    .advising("Heights count up from the site's ground, and no model goes above 86 km.")
                    .grid()
                    .map(Level::checked)
                    .located()
                    .list(),
            "each turbine's hub, or else the ground",
            "Heights above the site's ground. If the block describes a turbine and has no turbine blocks, each is tried as its hub.");

    private static final Key<Double> HUB = Key.required(
            "hub", Types.quantity("m").between(MIN_HUB, MAX_HUB), "The hub's height above this turbine's ground.");
    private static final Key<Double> GROUND = Key.optional(
            "ground",
            Types.quantity("m").between(StandardAtmosphere.LOWEST, SiteBlock.MAX_ELEVATION),
            "the site's elevation",
            "The altitude of this turbine's foot above sea level.");

    static final Schema TURBINE = TurbineKeys.addTo(Schema.of(
                    "turbine",
                    "One turbine, with its own ground and hub. Unless it describes a machine of its own, it is the one that the density block describes.",
                    HUB,
                    GROUND))
            .withPresence(Schema.Presence.LABELLED);

    double altitude() {
        return ground + height;
    }

    /** The heights, then the turbines. */
    static List<Level> all(Settings settings, double ground) {
        List<Settings> turbines = settings.sections(TURBINE);
        Optional<Settings> common = Optional.of(settings).filter(TurbineKeys::isGiven);
        List<Level> levels = new ArrayList<>();
        for (Located<Range> range : settings.find(HEIGHTS).orElse(List.of())) {
            for (double height : range.value().values()) {
                levels.add(new Level(
                        Numbers.show(height, "m"),
                        ground,
                        height,
                        common.filter(any -> turbines.isEmpty()),
                        range.place()));
            }
        }
        for (Settings turbine : turbines) {
            Optional<Settings> machine =
                    Optional.of(turbine).filter(TurbineKeys::isGiven).or(() -> common);
            levels.add(new Level(
                    turbine.label(),
                    turbine.find(GROUND).orElse(ground),
                    turbine.get(HUB),
                    machine,
                    turbine.place(HUB)));
        }
        return levels.isEmpty() ? List.of(new Level("0 m", ground, 0, common, settings.place())) : levels;
    }

    /** Where the ground is not known before the data is read, the lowest possible one finds the errors that are sure. */
    static void check(Settings settings, Consumer<Problem> problems) {
        check(settings, AirRules.ground(settings).orElse(StandardAtmosphere.LOWEST), problems);
    }

    static void check(Settings settings, double ground, Consumer<Problem> problems) {
        List<Level> levels = all(settings, ground);
        if (levels.size() > MAX_LEVELS) {
            problems.accept(tooMany(levels.size()).at(settings.place(HEIGHTS)));
            return;
        }
        levels.stream()
                .flatMap(level -> level.fault(settings).stream())
                .findFirst()
                .ifPresent(problems);
    }

    /** The error for an altitude [m] that the block's model does not reach. */
    static Optional<Problem> outside(Origin origin, double altitude, Place place) {
        if (altitude >= StandardAtmosphere.LOWEST && altitude <= origin.ceiling()) {
            return Optional.empty();
        }
        String remedy = origin == Origin.STANDARD
                ? "Lower it."
                : "Lower it, or use source = standard_atmosphere, which reaches 86 km.";
        return Optional.of(Problem.error(
                DensityCodes.HEIGHT_OUTSIDE_MODEL,
                place,
                "This height is " + Numbers.grouped(altitude) + " m above sea level, but the model ends at "
                        + Numbers.grouped(origin.ceiling()) + " m. " + remedy));
    }

    private Optional<Problem> fault(Settings settings) {
        if (machine.isPresent() && (height < MIN_HUB || height > MAX_HUB)) {
            String message = settings.has(HEIGHTS)
                    ? "A turbine's hub must be from 1 m to 500 m above the ground, not " + name
                            + ". Change this height, or put the turbine in a turbine block."
                    : "The turbine needs a hub height. Add heights = 30 m, or turbine \"name\" { hub = 30 m }.";
            return Optional.of(Problem.error(DensityCodes.NO_HUB, place, message));
        }
        return outside(Origin.of(settings), altitude(), place);
    }

    private static Range checked(Range range) {
        if (!range.isSingle() && range.step().isEmpty()) {
            throw Problem.error(
                            Codes.WRONG_STEP,
                            Place.NOWHERE,
                            "A range of heights needs a step, as in 0 .. 200 m step 20 m.")
                    .stop();
        }
        if (range.count() > MAX_LEVELS) {
            throw tooMany(range.count()).stop();
        }
        return range;
    }

    private static Problem tooMany(double count) {
        return Problem.error(
                DensityCodes.TOO_MANY_HEIGHTS,
                Place.NOWHERE,
                "There are " + Numbers.significant(count, 6) + " heights and turbines, and the limit is " + MAX_LEVELS
                        + ". Take a longer step, or use two density blocks.");
    }
}
