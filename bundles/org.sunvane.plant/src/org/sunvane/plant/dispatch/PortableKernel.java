package org.sunvane.plant.dispatch;

/** The kernel for a Java started without the Vector API. It skips only those operations that would change nothing. */
final class PortableKernel implements Kernel {
    @Override
    public int width() {
        return 1;
    }

    @Override
    public void advance(Lanes lanes, int lane, int from, int to) {
        double[] load = lanes.conditions.load();
        double[] sun = lanes.conditions.pv();
        double[] breeze = lanes.conditions.wind();
        double chargeEfficiency = lanes.chargeEfficiency;
        double dischargeEfficiency = lanes.dischargeEfficiency;
        double drain = 1 / dischargeEfficiency;
        double pv = lanes.pv[lane];
        double wind = lanes.wind[lane];
        double generator = lanes.generator[lane];
        double usable = Double.longBitsToDouble(lanes.usable[lane]);
        double mostIn = Double.longBitsToDouble(lanes.mostIn[lane]);
        double mostOut = Double.longBitsToDouble(lanes.mostOut[lane]);

        double stored = lanes.stored[lane];
        double discharged = 0;
        double shortfall = 0;
        double unmet = 0;
        int shortSteps = 0;
        int unmetSteps = 0;
        for (int t = from; t < to; t++) {
            double net = load[t] - pv * sun[t] - wind * breeze[t];
            if (net < 0) {
                stored = least(stored + least(-net, mostIn) * chargeEfficiency, usable);
                continue;
            }
            double asked = least(net, mostOut);
            double out = least(asked, stored * dischargeEfficiency);
            stored -= least(asked * drain, stored);
            discharged += out;
            if (out < net) {
                double lacking = net - out;
                double missing = lacking - least(lacking, generator);
                shortfall += lacking;
                unmet += missing;
                shortSteps += lacking > Dispatch.NEGLIGIBLE ? 1 : 0;
                unmetSteps += missing > Dispatch.NEGLIGIBLE ? 1 : 0;
            }
        }

        lanes.stored[lane] = stored;
        lanes.discharged[lane] += discharged;
        lanes.shortfall[lane] += shortfall;
        lanes.unmet[lane] += unmet;
        lanes.shortSteps[lane] += shortSteps;
        lanes.unmetSteps[lane] += unmetSteps;
    }

    /** Quicker than {@link Math#min}, which also provides for NaN and -0. */
    private static double least(double a, double b) {
        return a < b ? a : b;
    }
}
