package org.sunvane.optim;

import java.util.OptionalLong;
import org.sunvane.core.run.Progress;

/** Combines the progress of parallel runs into one rising fraction and a live curve for each run. */
final class RunProgress {
    private static final double MIN_REPORTED_STEP = 0.002;

    private final String curve;
    private final OptionalLong budget;
    private final Progress progress;
    private final double[] shares;
    private double sum;
    private double reported;

    RunProgress(String curve, int runs, OptionalLong budget, Progress progress) {
        this.curve = curve;
        this.budget = budget;
        this.progress = progress;
        shares = new double[runs];
    }

    /** Announces a run that starts. */
    TrackedSearch.Listener listener(int index) {
        boolean live = !curve.isEmpty();
        String name = shares.length == 1 ? curve : curve + ", run " + (index + 1) + " of " + shares.length;
        if (!curve.isEmpty()) {
            progress.task("Running " + name);
        }
        return new TrackedSearch.Listener() {
            @Override
            public void spent(long evaluations) {
                budget.ifPresent(most -> advance(index, Math.min(1, (double) evaluations / most), false));
            }

            @Override
            public void reached(long evaluations, double best) {
                if (live) {
                    progress.converging(name, evaluations, best);
                }
            }
        };
    }

    void finished(int index) {
        advance(index, 1, true);
    }

    private synchronized void advance(int index, double share, boolean always) {
        sum += share - shares[index];
        shares[index] = share;
        double fraction = Math.min(1, sum / shares.length);
        if (always || fraction - reported >= MIN_REPORTED_STEP) {
            reported = fraction;
            progress.done(fraction);
        }
    }
}
