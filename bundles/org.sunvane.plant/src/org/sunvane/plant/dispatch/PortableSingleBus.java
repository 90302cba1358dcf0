package org.sunvane.plant.dispatch;

import java.util.Arrays;
import org.sunvane.plant.Conditions;

/** The kernel for a Java started without the Vector API. It skips only those operations that would change nothing. */
final class PortableSingleBus implements SingleBusKernel {
    @Override
    public int width() {
        return 1;
    }

    @Override
    public void runBatteries(SingleBusBatch lanes, Conditions conditions, int lane, int from, int to) {
        double[] load = conditions.load();
        double[] sun = conditions.pv();
        double[] breeze = conditions.wind();
        double roundTrip = lanes.roundTrip;
        double pv = lanes.pv[lane];
        double wind = lanes.wind[lane];
        double usable = Double.longBitsToDouble(lanes.usable[lane]);
        double maxCharge = Double.longBitsToDouble(lanes.maxCharge[lane]);
        double maxDischarge = Double.longBitsToDouble(lanes.maxDischarge[lane]);

        double stored = lanes.stored[lane];
        double discharged = 0;
        double shortfall = 0;
        double mostLacking = 0;
        long shortSteps = 0;
        SingleBusBatch.LastSteps last = lanes.last;
        Arrays.fill(last.lacking(), 0);
        for (int t = from; t < to; t++) {
            double net = load[t] - pv * sun[t] - wind * breeze[t];
            if (net < 0) {
                stored = min(stored + min(-net, maxCharge) * roundTrip, usable);
                continue;
            }
            double out = min(min(net, maxDischarge), stored);
            stored -= out;
            discharged += out;
            if (out < net) {
                double lacking = net - out;
                last.lacking()[t - from] = lacking;
                shortfall += lacking;
                mostLacking = Math.max(mostLacking, lacking);
                if (lacking > Flows.NEGLIGIBLE) {
                    shortSteps |= Long.MIN_VALUE >>> (to - 1 - t);
                }
            }
        }

        lanes.stored[lane] = stored;
        last.discharged()[0] = discharged;
        last.shortfall()[0] = shortfall;
        last.mostLacking()[0] = Double.doubleToRawLongBits(mostLacking);
        last.shortSteps()[0] = shortSteps;
    }

    @Override
    public void countUnmet(double[] lacking, int steps, SingleBusBatch.Generators generators, int lane) {
        double rating = generators.rating()[lane];
        double unmet = 0;
        int unmetSteps = 0;
        for (int i = 0; i < steps; i++) {
            double missing = lacking[i] - rating;
            if (missing > 0) {
                unmet += missing;
                unmetSteps += missing > Flows.NEGLIGIBLE ? 1 : 0;
            }
        }
        generators.unmet()[lane] += unmet;
        generators.unmetSteps()[lane] += unmetSteps;
    }

    /** Quicker than {@link Math#min}, which also provides for NaN and -0. */
    private static double min(double a, double b) {
        return a < b ? a : b;
    }
}
