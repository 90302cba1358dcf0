package org.sunvane.plant.dispatch;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel in the processor's widest vectors. Load it only if the module {@code jdk.incubator.vector} is present.
 *
 * <p>Java's minimum and maximum of doubles take several instructions, to honour NaN and -0. Where one of two doubles
 * is not negative, their bits order as signed integers just as they do, so the integer operation gives the same result
 * in one.
 *
 * <p>Run the benchmark after any change. Java 17's compiler puts vectors on the heap, at a sevenfold cost, if its
 * inlining budget runs out in a helper or within a reinterpretation. So the step has no helpers, little comes before
 * the loop, and the sums come last.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final long NEGLIGIBLE = Double.doubleToRawLongBits(Dispatch.NEGLIGIBLE);

    @Override
    public int width() {
        return DOUBLES.length();
    }

    @Override
    public void advance(Lanes lanes, int lane, int from, int to) {
        double[] load = lanes.conditions.load();
        double[] sun = lanes.conditions.pv();
        double[] breeze = lanes.conditions.wind();
        DoubleVector chargeEfficiency = DoubleVector.broadcast(DOUBLES, lanes.chargeEfficiency);
        DoubleVector dischargeEfficiency = DoubleVector.broadcast(DOUBLES, lanes.dischargeEfficiency);
        DoubleVector drain = DoubleVector.broadcast(DOUBLES, 1 / lanes.dischargeEfficiency);
        LongVector zero = LongVector.zero(LONGS);
        LongVector negligible = LongVector.broadcast(LONGS, NEGLIGIBLE);
        DoubleVector pv = DoubleVector.fromArray(DOUBLES, lanes.pv, lane);
        DoubleVector wind = DoubleVector.fromArray(DOUBLES, lanes.wind, lane);
        DoubleVector generator = DoubleVector.fromArray(DOUBLES, lanes.generator, lane);
        LongVector usable = LongVector.fromArray(LONGS, lanes.usable, lane);
        LongVector mostIn = LongVector.fromArray(LONGS, lanes.mostIn, lane);
        LongVector mostOut = LongVector.fromArray(LONGS, lanes.mostOut, lane);

        DoubleVector stored = DoubleVector.fromArray(DOUBLES, lanes.stored, lane);
        DoubleVector discharged = DoubleVector.zero(DOUBLES);
        DoubleVector shortfall = discharged;
        DoubleVector unmet = discharged;
        LongVector shortSteps = zero;
        LongVector unmetSteps = zero;
        for (int t = from; t < to; t++) {
            DoubleVector net = DoubleVector.broadcast(DOUBLES, load[t])
                    .sub(pv.mul(DoubleVector.broadcast(DOUBLES, sun[t])))
                    .sub(wind.mul(DoubleVector.broadcast(DOUBLES, breeze[t])));
            LongVector needBits = net.reinterpretAsLongs().max(zero);
            DoubleVector need = needBits.reinterpretAsDoubles();

            LongVector asked = needBits.min(mostOut);
            DoubleVector out = asked.min(stored.mul(dischargeEfficiency).reinterpretAsLongs())
                    .reinterpretAsDoubles();
            DoubleVector offered =
                    need.sub(net).reinterpretAsLongs().min(mostIn).reinterpretAsDoubles();
            DoubleVector change = offered.mul(chargeEfficiency)
                    .sub(asked.reinterpretAsDoubles().mul(drain));
            stored = stored.add(change)
                    .reinterpretAsLongs()
                    .max(zero)
                    .min(usable)
                    .reinterpretAsDoubles();

            DoubleVector lacking = need.sub(out);
            LongVector lackingBits = lacking.reinterpretAsLongs();
            LongVector missing = lacking.sub(generator).reinterpretAsLongs().max(zero);

            unmet = unmet.add(missing.reinterpretAsDoubles());
            shortfall = shortfall.add(lacking);
            discharged = discharged.add(out);
            // The sign bit of the difference is 1 where the power is more than negligible.
            shortSteps = shortSteps.add(negligible.sub(lackingBits).lanewise(VectorOperators.LSHR, 63));
            unmetSteps = unmetSteps.add(negligible.sub(missing).lanewise(VectorOperators.LSHR, 63));
        }

        stored.intoArray(lanes.stored, lane);
        DoubleVector.fromArray(DOUBLES, lanes.discharged, lane).add(discharged).intoArray(lanes.discharged, lane);
        DoubleVector.fromArray(DOUBLES, lanes.shortfall, lane).add(shortfall).intoArray(lanes.shortfall, lane);
        DoubleVector.fromArray(DOUBLES, lanes.unmet, lane).add(unmet).intoArray(lanes.unmet, lane);
        LongVector.fromArray(LONGS, lanes.shortSteps, lane).add(shortSteps).intoArray(lanes.shortSteps, lane);
        LongVector.fromArray(LONGS, lanes.unmetSteps, lane).add(unmetSteps).intoArray(lanes.unmetSteps, lane);
    }
}
