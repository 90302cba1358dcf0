package org.sunvane.plant.dispatch;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.sunvane.plant.Conditions;

/**
 * The kernel in the processor's widest vectors. Load it only if the module {@code jdk.incubator.vector} is present.
 *
 * <p>Java's minimum and maximum of doubles take several instructions, to honour NaN and -0. Where one of two doubles
 * is not negative, their bits order as signed integers just as they do, so the integer operation gives the same result
 * in one.
 *
 * <p>Each step of a battery waits for the one before. So the kernel runs two vectors, and the processor works on one
 * while the other waits.
 *
 * <p>Run the benchmark after any change. Java 17's compiler puts vectors on the heap, at a sevenfold cost, if its
 * inlining budget runs out in a helper or within a reinterpretation. So the step has no helpers and is written out
 * twice, little comes before the loop, and the batch adds up the sums.
 */
final class VectorSingleBus implements SingleBusKernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int LENGTH = DOUBLES.length();
    private static final int WIDTH = 2 * LENGTH;
    private static final long NEGLIGIBLE = Double.doubleToRawLongBits(Flows.NEGLIGIBLE);

    static int vectorWidth() {
        return LENGTH;
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void runBatteries(SingleBusBatch lanes, Conditions conditions, int lane, int from, int to) {
        SingleBusBatch.LastSteps last = lanes.last;
        DoubleVector roundTrip = DoubleVector.broadcast(DOUBLES, lanes.roundTrip);
        DoubleVector none = DoubleVector.zero(DOUBLES);
        LongVector zero = LongVector.zero(LONGS);
        LongVector negligible = LongVector.broadcast(LONGS, NEGLIGIBLE);
        LongVector sign = LongVector.broadcast(LONGS, Long.MIN_VALUE);

        DoubleVector pv1 = DoubleVector.fromArray(DOUBLES, lanes.pv, lane);
        DoubleVector wind1 = DoubleVector.fromArray(DOUBLES, lanes.wind, lane);
        LongVector usable1 = LongVector.fromArray(LONGS, lanes.usable, lane);
        LongVector maxIn1 = LongVector.fromArray(LONGS, lanes.maxCharge, lane);
        LongVector maxOut1 = LongVector.fromArray(LONGS, lanes.maxDischarge, lane);
        DoubleVector stored1 = DoubleVector.fromArray(DOUBLES, lanes.stored, lane);
        DoubleVector discharged1 = none;
        DoubleVector shortfall1 = none;
        LongVector mostLacking1 = zero;
        LongVector shortSteps1 = zero;

        DoubleVector pv2 = DoubleVector.fromArray(DOUBLES, lanes.pv, lane + LENGTH);
        DoubleVector wind2 = DoubleVector.fromArray(DOUBLES, lanes.wind, lane + LENGTH);
        LongVector usable2 = LongVector.fromArray(LONGS, lanes.usable, lane + LENGTH);
        LongVector maxIn2 = LongVector.fromArray(LONGS, lanes.maxCharge, lane + LENGTH);
        LongVector maxOut2 = LongVector.fromArray(LONGS, lanes.maxDischarge, lane + LENGTH);
        DoubleVector stored2 = DoubleVector.fromArray(DOUBLES, lanes.stored, lane + LENGTH);
        DoubleVector discharged2 = none;
        DoubleVector shortfall2 = none;
        LongVector mostLacking2 = zero;
        LongVector shortSteps2 = zero;

        for (int t = from; t < to; t++) {
            DoubleVector demand = DoubleVector.broadcast(DOUBLES, conditions.load()[t]);
            DoubleVector light = DoubleVector.broadcast(DOUBLES, conditions.pv()[t]);
            DoubleVector air = DoubleVector.broadcast(DOUBLES, conditions.wind()[t]);

            DoubleVector net1 = demand.sub(pv1.mul(light)).sub(wind1.mul(air));
            LongVector needBits1 = net1.reinterpretAsLongs().max(zero);
            DoubleVector need1 = needBits1.reinterpretAsDoubles();
            LongVector asked1 = needBits1.min(maxOut1);
            DoubleVector out1 = asked1.min(stored1.reinterpretAsLongs()).reinterpretAsDoubles();
            DoubleVector offered1 =
                    need1.sub(net1).reinterpretAsLongs().min(maxIn1).reinterpretAsDoubles();
            DoubleVector next1 = stored1.add(offered1.mul(roundTrip)).sub(out1);
            stored1 = next1.reinterpretAsLongs().min(usable1).reinterpretAsDoubles();
            DoubleVector lacking1 = need1.sub(out1);
            LongVector lackingBits1 = lacking1.reinterpretAsLongs();
            lacking1.intoArray(last.lacking(), (t - from) * WIDTH);
            mostLacking1 = mostLacking1.max(lackingBits1);
            shortfall1 = shortfall1.add(lacking1);
            discharged1 = discharged1.add(out1);
            // The sign bit of the difference is 1 where the power is more than negligible.
            LongVector isShort1 = negligible.sub(lackingBits1).and(sign);
            shortSteps1 = shortSteps1.lanewise(VectorOperators.LSHR, 1).or(isShort1);

            DoubleVector net2 = demand.sub(pv2.mul(light)).sub(wind2.mul(air));
            LongVector needBits2 = net2.reinterpretAsLongs().max(zero);
            DoubleVector need2 = needBits2.reinterpretAsDoubles();
            LongVector asked2 = needBits2.min(maxOut2);
            DoubleVector out2 = asked2.min(stored2.reinterpretAsLongs()).reinterpretAsDoubles();
            DoubleVector offered2 =
                    need2.sub(net2).reinterpretAsLongs().min(maxIn2).reinterpretAsDoubles();
            DoubleVector next2 = stored2.add(offered2.mul(roundTrip)).sub(out2);
            stored2 = next2.reinterpretAsLongs().min(usable2).reinterpretAsDoubles();
            DoubleVector lacking2 = need2.sub(out2);
            LongVector lackingBits2 = lacking2.reinterpretAsLongs();
            lacking2.intoArray(last.lacking(), (t - from) * WIDTH + LENGTH);
            mostLacking2 = mostLacking2.max(lackingBits2);
            shortfall2 = shortfall2.add(lacking2);
            discharged2 = discharged2.add(out2);
            LongVector isShort2 = negligible.sub(lackingBits2).and(sign);
            shortSteps2 = shortSteps2.lanewise(VectorOperators.LSHR, 1).or(isShort2);
        }

        stored1.intoArray(lanes.stored, lane);
        discharged1.intoArray(last.discharged(), 0);
        shortfall1.intoArray(last.shortfall(), 0);
        mostLacking1.intoArray(last.mostLacking(), 0);
        shortSteps1.intoArray(last.shortSteps(), 0);

        stored2.intoArray(lanes.stored, lane + LENGTH);
        discharged2.intoArray(last.discharged(), LENGTH);
        shortfall2.intoArray(last.shortfall(), LENGTH);
        mostLacking2.intoArray(last.mostLacking(), LENGTH);
        shortSteps2.intoArray(last.shortSteps(), LENGTH);
    }

    @Override
    public void countUnmet(double[] lacking, int steps, SingleBusBatch.Generators generators, int lane) {
        for (int offset = 0; offset < WIDTH; offset += LENGTH) {
            countUnmet(lacking, offset, steps, generators, lane + offset);
        }
    }

    private static void countUnmet(
            double[] lacking, int first, int steps, SingleBusBatch.Generators generators, int lane) {
        double[] sums = generators.unmet();
        long[] counts = generators.unmetSteps();
        DoubleVector rating = DoubleVector.fromArray(DOUBLES, generators.rating(), lane);
        LongVector zero = LongVector.zero(LONGS);
        LongVector negligible = LongVector.broadcast(LONGS, NEGLIGIBLE);

        DoubleVector unmet = DoubleVector.zero(DOUBLES);
        LongVector unmetSteps = zero;
        for (int i = first; i < steps * WIDTH; i += WIDTH) {
            LongVector missing = DoubleVector.fromArray(DOUBLES, lacking, i)
                    .sub(rating)
                    .reinterpretAsLongs()
                    .max(zero);
            unmet = unmet.add(missing.reinterpretAsDoubles());
            unmetSteps = unmetSteps.add(negligible.sub(missing).lanewise(VectorOperators.LSHR, 63));
        }

        DoubleVector.fromArray(DOUBLES, sums, lane).add(unmet).intoArray(sums, lane);
        LongVector.fromArray(LONGS, counts, lane).add(unmetSteps).intoArray(counts, lane);
    }
}
