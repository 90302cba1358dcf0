package org.sunvane.analysis.radiation;

import java.util.Comparator;
import java.util.List;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Block;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Estimator;
import org.sunvane.radiation.fit.PooledComparison;
import org.sunvane.radiation.fit.Transfer;
import org.sunvane.radiation.model.Target;

/** The coefficients of a pooled calibration, in the order of their errors at stations that they had not seen. */
record PoolSource(CalibrationTransfer owner, Source source, Block block, Pool pool, Progress progress)
        implements CoefficientSource {
    @Override
    public List<Step> steps() {
        return pool.steps();
    }

    @Override
    public List<Estimator> models(Step step) {
        Step serving = pool.serving(step);
        List<Transfer> transfers = pool.sources().stream()
                .map(station ->
                        new Transfer(station.station().site(), source.station().site()))
                .sorted(Comparator.comparingDouble(Transfer::kilometres))
                .toList();
        owner.reportOrigin(
                source,
                transfers.get(0),
                "The calibration is pooled over "
                        + Names.and(pool.sources().stream().map(Source::name).toList())
                        + ". The nearest is " + Numbers.grouped(transfers.get(0).kilometres())
                        + " km away, and the interval covers differences of climate like those among them.");
        PooledComparison comparison = pool.at(serving, progress);
        List<Estimator> models = comparison.entries().stream()
                .filter(entry -> entry.fit().formula().target() != Target.SUNSHINE)
                .map(entry -> entry.estimator(owner.level()))
                .toList();
        return owner.usable(source, block, transfers, owner.named(block, models, comparison.failures()), serving, step);
    }
}
