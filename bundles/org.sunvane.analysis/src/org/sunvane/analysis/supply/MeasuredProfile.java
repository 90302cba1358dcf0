package org.sunvane.analysis.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;

/** Output per kW as it was measured. */
final class MeasuredProfile {
    private MeasuredProfile() {}

    /** @param keys of the pv or wind block, in which {@code key} names the profile */
    static YieldProfile read(
            Settings plant,
            Settings keys,
            Key<Block> key,
            Variable variable,
            Context context,
            Consumer<Problem> notices) {
        Block data = keys.get(key);
        TimeSeries series = context.product(data, DataProduct.class).series(variable);
        GapFilledSeries gapFilled = new GapFilledSeries(series, List.of(variable), plant, keys.place(key), notices);
        double[] perKw = gapFilled.filled(variable, gapFilled.require(variable));
        List<YieldProfile.Stage> stages = new ArrayList<>(List.of(YieldProfile.Stage.of("as measured", perKw)));
        boolean isPv = variable == Variable.PV_YIELD;
        Key<Double> losses = isPv ? PvKeys.LOSSES : WindKeys.LOSSES;
        if (keys.has(losses)) {
            lose(perKw, keys.get(losses));
            stages.add(YieldProfile.Stage.of("after losses", perKw));
        }
        String description = (isPv ? "PV" : "Wind") + " gives "
                + stages.get(stages.size() - 1).text() + ", as measured in " + data.name()
                + (keys.has(losses) ? ", less " + Numbers.percent(keys.get(losses)) + " of losses." : ".");
        return new YieldProfile(
                data.name(), gapFilled.timeline(), perKw, OptionalDouble.empty(), keys.place(key), description, stages);
    }

    /** Takes a share off what is produced, in place. What is drawn on standby stays. */
    static void lose(double[] perKw, double share) {
        Arrays.setAll(perKw, row -> perKw[row] > 0 ? perKw[row] * (1 - share) : perKw[row]);
    }
}
