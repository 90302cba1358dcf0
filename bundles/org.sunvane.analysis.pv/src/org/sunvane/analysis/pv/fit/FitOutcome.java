package org.sunvane.analysis.pv.fit;

import java.util.List;
import java.util.Optional;
import org.sunvane.optim.Runs;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.fit.Fit;
import org.sunvane.pv.fit.Status;
import org.sunvane.pv.fit.Uncertainty;
import org.sunvane.pv.proof.Proof;

/**
 * What came of a task.
 *
 * @param reason a clause that explains any status but {@link Status#OK}
 * @param attempts one for each optimizer, in the study's order, and then the proof's if that is better than all
 * @param solution present if the status is that of a fitted curve
 */
record FitOutcome(FitTask task, Status status, String reason, List<Attempt> attempts, Optional<Solution> solution) {
    /** An optimizer's runs, none if the curve could not be fitted, and the fit of the best if that has a finite cost. */
    record Attempt(String optimizer, Optional<Runs> runs, Optional<Fit> fit) {
        /** What stands for the optimizer of a fit that came of the search for a proof. */
        static final String PROOF = "proof";

        /** The name does not tell, since an optimizer block may have it too. */
        boolean isOfProof() {
            return runs.isEmpty() && fit.isPresent();
        }
    }

    /**
     * The best of the attempts.
     *
     * @param leastKnown the least cost of any attempt or of {@code auto}, whether or not the study lists it
     */
    record Solution(
            String optimizer,
            Fit fit,
            KeyPoints points,
            Optional<Uncertainty> uncertainty,
            double leastKnown,
            Optional<Proof> proof) {}

    Sample sample() {
        return task.sample();
    }

    boolean isFitted() {
        return solution.isPresent();
    }

    /** Only of a fitted curve. */
    Fit fit() {
        return solution.orElseThrow().fit();
    }

    /** Only of a fitted curve. */
    KeyPoints points() {
        return solution.orElseThrow().points();
    }

    Optional<Proof> proof() {
        return solution.flatMap(Solution::proof);
    }

    /** NaN without a proof [A]. */
    double lowerBound() {
        return proof().map(Proof::lowerBound).orElse(Double.NaN);
    }

    /** The RMSE as a share of the largest generated current; for a dark curve, its logarithmic error. */
    double misfit() {
        return sample().dark() ? fit().rms() : fit().rms() / sample().curve().mostGenerated();
    }
}
