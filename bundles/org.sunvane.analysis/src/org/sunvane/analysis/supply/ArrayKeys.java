package org.sunvane.analysis.supply;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.plant.yield.Mount;
import org.sunvane.plant.yield.PvSystem;

/** The keys that place modules: of a {@code pv} block, and of each {@code array} in it, which inherits the rest. */
final class ArrayKeys {
    /** The kinds of {@link Mount}. */
    enum MountKind implements Described {
        FIXED("The modules keep one tilt and azimuth."),
        SINGLE_AXIS("A tracker turns the modules about one axis."),
        TWO_AXIS("A tracker keeps the modules facing the sun.");

        private final String help;

        MountKind(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    private static final NumberType BEARING = Types.quantity("deg")
            .between(0, 360)
            .advising("It runs clockwise from north: east is 90 deg, south 180 deg and west 270 deg.");

    static final Key<MountKind> MOUNT = Key.optional(
            "mount", Types.choice(MountKind.class), "fixed", "Whether the modules are fixed or track the sun.");

    /** Empty for {@code best}, as is the azimuth. */
    static final Key<OptionalDouble> TILT = Key.optional(
            "tilt",
            orBest(Types.quantity("deg").between(0, 90)),
            "the latitude, within 10 to 60 deg",
            "The modules' angle from the horizontal.");

    static final Key<OptionalDouble> AZIMUTH = Key.optional(
            "azimuth",
            orBest(BEARING),
            "towards the equator",
            "The way the modules face, clockwise from north: 180 deg is south.");
    static final Key<Double> AXIS_AZIMUTH = Key.optional(
            "axis_azimuth",
            BEARING,
            "",
            "The way a single-axis tracker's axis points and slopes down. Without it, towards the equator.");
    static final Key<Double> AXIS_TILT = Key.optional(
            "axis_tilt",
            Types.quantity("deg").between(0, 90),
            "",
            "The slope of a single-axis tracker's axis. Without it, level.");
    static final Key<Double> ROTATION_LIMIT = Key.defaulted(
            "rotation_limit",
            Types.quantity("deg").between(0, 90),
            "60 deg",
            "How far a single-axis tracker turns to either side.");
    static final Key<Boolean> BACKTRACKING = Key.defaulted(
            "backtracking",
            Types.flag(),
            "no",
            "Whether single-axis trackers turn back from a low sun, to keep out of each other's shade.");
    static final Key<Double> GROUND_COVERAGE = Key.optional(
            "ground_coverage",
            Types.fraction().atLeast(0.01),
            "",
            "The ground coverage ratio (GCR): a row's width over the distance from row to row. With it, rows shade each other.");
    static final Key<Double> BIFACIALITY = Key.optional(
            "bifaciality",
            Types.fraction(),
            "",
            "The efficiency of a bifacial module's back over that of its front, often 0.7.");

    static final List<Key<?>> KEYS = List.of(
            MOUNT, TILT, AZIMUTH, AXIS_AZIMUTH, AXIS_TILT, ROTATION_LIMIT, BACKTRACKING, GROUND_COVERAGE, BIFACIALITY);

    private static final Key<Double> SHARE = Key.optional(
            "share",
            Types.fraction(),
            "an equal part of what the other arrays leave",
            "This array's share of the rated power.");

    static final Schema SECTION = Schema.of(
                    "array",
                    "Modules with a mount of their own, such as one side of a roof. What it does not set, it takes from the pv block.",
                    SHARE)
            .withKeys(KEYS)
            .withPresence(Schema.Presence.LABELLED);

    /**
     * One array, or a whole {@code pv} block that has none.
     *
     * @param name empty for the latter
     * @param keys with what it inherits
     */
    record Array(String name, double share, Settings keys) {
        MountKind mount() {
            return keys.find(MOUNT).orElse(MountKind.FIXED);
        }

        boolean isSingleAxis() {
            return mount() == MountKind.SINGLE_AXIS;
        }
    }

    private ArrayKeys() {}

    static List<Array> arrays(Settings pv) {
        List<Settings> written = pv.sections(SECTION);
        if (written.isEmpty()) {
            return List.of(new Array("", 1, pv));
        }
        double rest = (1 - statedShares(written))
                / written.stream().filter(array -> !array.has(SHARE)).count();
        return written.stream()
                .map(array -> new Array(array.label(), array.find(SHARE).orElse(rest), inherit(array, pv)))
                .toList();
    }

    static void check(Settings pv, Consumer<Problem> problems) {
        checkShares(pv.sections(SECTION), problems);
        Set<Problem> found = new LinkedHashSet<>();
        List<Array> arrays = arrays(pv);
        for (Array array : arrays) {
            checkMount(array, found::add);
            checkRows(array, found::add);
        }
        found.forEach(problems);
        checkTrackerKeys(pv, arrays.stream().anyMatch(Array::isSingleAxis), problems);
        List<Settings> written = pv.sections(SECTION);
        for (int i = 0; i < written.size(); i++) {
            checkTrackerKeys(written.get(i), arrays.get(i).isSingleAxis(), problems);
        }
    }

    private static void checkShares(List<Settings> arrays, Consumer<Problem> problems) {
        double total = statedShares(arrays);
        Optional<Settings> open =
                arrays.stream().filter(array -> !array.has(SHARE)).findFirst();
        String opening = "The arrays' shares add up to " + Numbers.show(100 * total, "%");
        if (open.isPresent() && total > 1 - PvSystem.SHARE_TOLERANCE) {
            problems.accept(Problem.error(
                    SupplyCodes.SHARES,
                    open.get().place(),
                    opening + ", which leaves nothing for this one. Lower them, or remove it."));
        } else if (open.isEmpty() && !arrays.isEmpty() && Math.abs(total - 1) > PvSystem.SHARE_TOLERANCE) {
            Settings last = arrays.get(arrays.size() - 1);
            double fitting = last.get(SHARE) + 1 - total;
            Problem problem = Problem.error(
                    SupplyCodes.SHARES,
                    last.place(SHARE),
                    opening
                            + ", and must add up to 100 %. Change them, or leave a share out to give that array the rest.");
            problems.accept(
                    fitting > 0 ? problem.with(Fix.replaceWith(Numbers.plain(100 * fitting, 8) + " %")) : problem);
        }
    }

    private static void checkMount(Array array, Consumer<Problem> problems) {
        Settings keys = array.keys;
        if (array.mount() != MountKind.FIXED) {
            for (Key<?> key : List.of(TILT, AZIMUTH)) {
                String instead = array.isSingleAxis() ? ", or set the axis with axis_" + key.name() : "";
                require(
                        !keys.has(key),
                        keys.place(key),
                        problems,
                        "A tracker has no fixed " + key.name() + ", and mount is " + keys.text(MOUNT) + ". Remove "
                                + key.name() + instead + ".");
            }
        }
    }

    /** A key that the arrays inherit is in use if any of them is on a single-axis tracker. */
    private static void checkTrackerKeys(Settings block, boolean used, Consumer<Problem> problems) {
        if (!used) {
            SupplyKeys.warnUnused(
                    block,
                    List.of(AXIS_AZIMUTH, AXIS_TILT, ROTATION_LIMIT, BACKTRACKING),
                    "mount is not single_axis",
                    problems);
        }
    }

    private static void checkRows(Array array, Consumer<Problem> problems) {
        Settings keys = array.keys;
        boolean singleAxis = array.isSingleAxis();
        if (keys.has(GROUND_COVERAGE)) {
            require(
                    array.mount() == MountKind.FIXED
                            || singleAxis && keys.find(AXIS_TILT).orElse(0.0) == 0,
                    keys.place(GROUND_COVERAGE),
                    problems,
                    "Rows are modelled for fixed mounts and level axes only. Remove ground_coverage, and allow for the shade with loss \"shading\" = ...");
            return;
        }
        String remedy =
                " depends on the spacing of the rows. Add ground_coverage = and a row's width over the distance from row to row, such as 0.4.";
        require(!(singleAxis && keys.get(BACKTRACKING)), keys.place(BACKTRACKING), problems, "Backtracking" + remedy);
        require(
                keys.find(BIFACIALITY).orElse(0.0) == 0,
                keys.place(BIFACIALITY),
                problems,
                "The light on the back" + remedy);
    }

    private static void require(boolean holds, Place place, Consumer<Problem> problems, String otherwise) {
        if (!holds) {
            problems.accept(Problem.error(SupplyCodes.CONFLICT, place, otherwise));
        }
    }

    private static double statedShares(List<Settings> arrays) {
        return arrays.stream()
                .mapToDouble(array -> array.find(SHARE).orElse(0.0))
                .sum();
    }

    private static Settings inherit(Settings array, Settings pv) {
        Settings merged = array;
        for (Key<?> key : KEYS) {
            merged = array.has(key) ? merged : take(key, pv, merged);
        }
        return merged;
    }

    private static <T> Settings take(Key<T> key, Settings source, Settings target) {
        return target.with(key, source, key);
    }

    private static ValueType<OptionalDouble> orBest(NumberType angle) {
        return Types.either(
                angle.map(OptionalDouble::of),
                Types.word("best", "The whole degree that gives the most DC energy.", OptionalDouble.empty()));
    }
}
