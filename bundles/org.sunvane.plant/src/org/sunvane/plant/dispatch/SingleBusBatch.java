package org.sunvane.plant.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.GeneratorStrategy;
import org.sunvane.plant.grid.Metering;

/**
 * The fast case of the general rule: no converter, no grid, and an ideal generator that gives what the battery cannot.
 * Nothing but the battery then takes or loses energy, so the charge and the curtailment follow from the balances. Nor
 * does the generator change what the battery does, so neighbours that differ in it alone share a lane.
 *
 * <p>Energies are counted in kW times steps, so that a step needs no multiplication by its length. The store is counted
 * as what the battery can still deliver.
 */
final class SingleBusBatch implements Batch {
    /** The most designs in a batch. */
    static final int DESIGNS = 1024;

    /** Steps in one call of the kernel, which has a bit for each. */
    private static final int STEPS = Long.SIZE;

    /** The most designs that share a lane, so that a long list of generators still fills the vectors. */
    private static final int MAX_SHARING = 16;

    /** The generators that stand in one place among those of their lanes; infinite where there is none. */
    record Generators(double[] rating, double[] unmet, long[] unmetSteps) {}

    /**
     * What a call of the kernel found, for each of its lanes. The shortfall is what sun, wind and battery fail to give.
     *
     * @param lacking the shortfall in each step and lane
     * @param mostLacking the bits of the highest
     * @param shortSteps a bit for each step that fell short; the last step has the highest
     */
    record LastSteps(double[] discharged, double[] shortfall, double[] lacking, long[] mostLacking, long[] shortSteps) {
        LastSteps(int lanes) {
            this(new double[lanes], new double[lanes], new double[STEPS * lanes], new long[lanes], new long[lanes]);
        }
    }

    final double roundTrip;

    final double[] pv;
    final double[] wind;

    // The bits of doubles, as the vector kernel compares them.
    final long[] usable;
    final long[] maxCharge;
    final long[] maxDischarge;

    final double[] stored;
    final LastSteps last;

    private final double[] discharged;

    // The shortfall: its sum, its steps, and those of them that come straight after another.
    private final double[] shortfall;
    private final long[] shortSteps;
    private final long[] repeats;

    /** 1 if the last step fell short. */
    private final long[] fellShort;

    private final List<Configuration> designs;
    private final SingleBusKernel kernel;
    private final double usablePerKwh;
    private final int[] laneOf;
    private final int[] placeOf;
    private final List<Generators> generators = new ArrayList<>();

    SingleBusBatch(Battery battery, double stepHours, List<Configuration> designs, SingleBusKernel kernel) {
        this.designs = designs;
        this.kernel = kernel;
        roundTrip = battery.chargeEfficiency() * battery.dischargeEfficiency();
        usablePerKwh = battery.deliverable() / stepHours;
        laneOf = new int[designs.size()];
        placeOf = new int[designs.size()];
        for (int i = 1; i < designs.size(); i++) {
            boolean shares =
                    placeOf[i - 1] + 1 < MAX_SHARING && differInGeneratorOnly(designs.get(i - 1), designs.get(i));
            laneOf[i] = shares ? laneOf[i - 1] : laneOf[i - 1] + 1;
            placeOf[i] = shares ? placeOf[i - 1] + 1 : 0;
        }
        // The lanes that fill the last vector hold an empty plant.
        int width = (laneOf[designs.size() - 1] / kernel.width() + 1) * kernel.width();
        pv = new double[width];
        wind = new double[width];
        usable = new long[width];
        maxCharge = new long[width];
        maxDischarge = new long[width];
        stored = new double[width];
        discharged = new double[width];
        shortfall = new double[width];
        shortSteps = new long[width];
        repeats = new long[width];
        fellShort = new long[width];
        last = new LastSteps(kernel.width());
        double initialShare = (battery.initialCharge() - battery.minimumCharge()) / (1 - battery.minimumCharge());
        for (int i = 0; i < designs.size(); i++) {
            Configuration design = designs.get(i);
            int lane = laneOf[i];
            pv[lane] = design.pv();
            wind[lane] = design.wind();
            usable[lane] = Double.doubleToRawLongBits(usablePerKwh * design.battery());
            stored[lane] = usablePerKwh * design.battery() * initialShare;
            maxCharge[lane] = Double.doubleToRawLongBits(battery.chargeRate() * design.battery());
            maxDischarge[lane] = Double.doubleToRawLongBits(battery.dischargeRate() * design.battery());
            if (placeOf[i] == generators.size()) {
                generators.add(new Generators(new double[width], new double[width], new long[width]));
                Arrays.fill(generators.get(placeOf[i]).rating, Double.POSITIVE_INFINITY);
            }
            if (design.generator() > 0) {
                generators.get(placeOf[i]).rating[lane] = design.generator();
            }
        }
    }

    /** Whether a plant is this case. */
    static boolean serves(Conditions conditions, Equipment equipment, Control control) {
        return conditions.grid().isEmpty()
                && equipment.converter().isEmpty()
                && equipment.pvInverter().isEmpty()
                && equipment.generator().minimumLoad() == 0
                && equipment.generator().reserve().equals(Generator.Reserve.NONE)
                && control.generator() == GeneratorStrategy.BATTERY_FIRST;
    }

    private static boolean differInGeneratorOnly(Configuration one, Configuration other) {
        return one.pv() == other.pv() && one.wind() == other.wind() && one.battery() == other.battery();
    }

    /** Designs that share a lane use their battery alike, so they are expected to have the same health. */
    @Override
    public void setHealth(int design, double health) {
        int lane = laneOf[design];
        double before = Double.longBitsToDouble(usable[lane]);
        double now = health * usablePerKwh * designs.get(design).battery();
        if (now != before) {
            stored[lane] = now * (stored[lane] / before);
            usable[lane] = Double.doubleToRawLongBits(now);
        }
    }

    @Override
    public List<Flows> run(Conditions conditions, Progress progress) {
        double[] initial = stored.clone();
        Arrays.fill(discharged, 0);
        Arrays.fill(shortfall, 0);
        Arrays.fill(shortSteps, 0);
        Arrays.fill(repeats, 0);
        for (Generators some : generators) {
            Arrays.fill(some.unmet, 0);
            Arrays.fill(some.unmetSteps, 0);
        }
        for (int step = 0; step < conditions.steps(); step += STEPS) {
            progress.checkCancelled();
            advance(conditions, step, Math.min(conditions.steps(), step + STEPS));
        }
        List<Flows> flows = new ArrayList<>(designs.size());
        for (int i = 0; i < designs.size(); i++) {
            flows.add(flows(i, conditions, initial[laneOf[i]]));
        }
        return flows;
    }

    private void advance(Conditions conditions, int from, int to) {
        for (int lane = 0; lane < stored.length; lane += kernel.width()) {
            kernel.runBatteries(this, conditions, lane, from, to);
            addLastSteps(lane, to - from);
            for (Generators some : generators) {
                if (isOverloaded(some, lane)) {
                    kernel.countUnmet(last.lacking, to - from, some, lane);
                }
            }
        }
    }

    private void addLastSteps(int firstLane, int steps) {
        for (int i = 0; i < last.shortSteps.length; i++) {
            int lane = firstLane + i;
            long fromFirst = last.shortSteps[i] >>> (STEPS - steps);
            discharged[lane] += last.discharged[i];
            shortfall[lane] += last.shortfall[i];
            shortSteps[lane] += Long.bitCount(fromFirst);
            repeats[lane] += Long.bitCount(fromFirst & (fromFirst << 1 | fellShort[lane]));
            fellShort[lane] = last.shortSteps[i] >>> (STEPS - 1);
        }
    }

    private boolean isOverloaded(Generators some, int firstLane) {
        for (int i = 0; i < last.mostLacking.length; i++) {
            if (Double.longBitsToDouble(last.mostLacking[i]) > some.rating[firstLane + i]) {
                return true;
            }
        }
        return false;
    }

    private Flows flows(int design, Conditions conditions, double initial) {
        int lane = laneOf[design];
        Generators generator = generators.get(placeOf[design]);
        boolean hasGenerator = designs.get(design).generator() > 0;
        double dt = conditions.stepHours();
        double sun = pv[lane] * conditions.pvYield();
        double breeze = wind[lane] * conditions.windYield();
        double out = discharged[lane] * dt;
        double in = difference(stored[lane] * dt + out, initial * dt) / roundTrip;
        double unmet = hasGenerator ? generator.unmet[lane] : shortfall[lane];
        return new Flows(
                conditions.hours(),
                conditions.loadEnergy(),
                sun,
                breeze,
                in,
                out,
                (shortfall[lane] - unmet) * dt,
                hasGenerator ? shortSteps[lane] * dt : 0,
                hasGenerator ? shortSteps[lane] - repeats[lane] : 0,
                Flows.unlessRounding(unmet * dt, conditions.loadEnergy()),
                (hasGenerator ? generator.unmetSteps[lane] : shortSteps[lane]) * dt,
                difference(sun + breeze + out + shortfall[lane] * dt, conditions.loadEnergy() + in),
                Flows.Conversion.NONE,
                Metering.NONE);
    }

    /** Of two sums, the first no smaller; 0 if only their rounding sets them apart. */
    private static double difference(double larger, double smaller) {
        return Math.max(0, Flows.unlessRounding(larger - smaller, smaller));
    }
}
