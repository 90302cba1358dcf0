package org.sunvane.radiation.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunvane.core.geo.Site;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.Synthetic;
import org.sunvane.radiation.fit.Comparison.Standing;
import org.sunvane.radiation.model.Candidate;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.published.AngstromPrescott;
import org.sunvane.radiation.published.Dumas;
import org.sunvane.radiation.published.DumasSunshine;
import org.sunvane.radiation.published.Hunt;
import org.sunvane.radiation.published.Logarithmic;
import org.sunvane.radiation.station.Records;
import org.sunvane.radiation.station.Station;

class ComparisonTest {
    private static final List<Candidate> MODELS = Stream.of(
                    new Dumas(), new Logarithmic(), new DumasSunshine(), new AngstromPrescott(), new Hunt())
            .map(model -> new Candidate(model.name(), model.formula(List.of())))
            .toList();

    @Test
    void ranksOnlyWhatCanBeComparedAndGoesOnPastAFailure() {
        Comparison comparison = compare(Synthetic.records(2));
        assertEquals(
                List.of("angstrom_prescott", "dumas", "logarithmic", "dumas_sunshine"),
                comparison.trials().stream().map(Trial::name).toList());
        assertEquals(
                List.of(Standing.RANKED, Standing.RANKED, Standing.PARTLY_UNDEFINED, Standing.PREDICTS_SUNSHINE),
                comparison.entries().stream().map(Comparison.Entry::standing).toList());
        assertEquals("hunt", comparison.failures().get(0).model().name());
    }

    @Test
    void aFitOfRadiationWithAConstantTermHasNoBiasAtAll() {
        Trial dumas = compare(Synthetic.records(2)).trials().get(1);
        assertEquals("dumas", dumas.name());
        assertEquals(0, dumas.score().mbe());
    }

    @Test
    void ranksOnThePointsThatAllModelsShare() {
        Comparison comparison = compare(Synthetic.blanked(Synthetic.records(3), Element.SUNSHINE, 0, 365));
        Comparison.Entry dumas = comparison.ranked().get(1);
        double[] errors = dumas.trial().unseen().errors();
        assertEquals(Score.rms(Arrays.copyOfRange(errors, 365, errors.length)), dumas.sharedRmse(), 1e-12);

        Comparison sparse = compare(Synthetic.blanked(Synthetic.records(3), Element.SUNSHINE, 0, 1000));
        assertEquals(
                List.of("dumas"),
                sparse.ranked().stream().map(entry -> entry.trial().name()).toList());
    }

    @Test
    void theIntervalHoldsItsShareOfValuesThatWereNeverSeen() {
        Records whole = Synthetic.records(10);
        Station gappy = new Station(Synthetic.SITE, Synthetic.blanked(whole, Element.RADIATION, 1826, whole.size()));
        List<Estimate> values = fill(gappy);
        assertTrue(values.subList(0, 1826).stream().allMatch(value -> value.origin() == Estimate.Origin.MEASURED));
        double[] truth = whole.values(Element.RADIATION);
        long held = IntStream.range(1826, truth.length)
                .filter(i -> values.get(i).lower() <= truth[i]
                        && truth[i] <= values.get(i).upper())
                .count();
        assertEquals(0.9, held / (truth.length - 1826.0), 0.03, "Three standard deviations of the two samples");
    }

    @Test
    void eachGapTakesTheBestModelThatHasItsInputs() {
        Records records = Synthetic.blanked(Synthetic.records(2), Element.RADIATION, 150, 153);
        records = Synthetic.blanked(Synthetic.blanked(records, Element.SUNSHINE, 151, 153), Element.TMAX, 152, 153);
        List<Estimate> values = fill(new Station(Synthetic.SITE, records));
        assertEquals(
                List.of("angstrom_prescott", "dumas", ""),
                values.subList(150, 153).stream().map(Estimate::model).toList());
        assertEquals(Estimate.Origin.MISSING, values.get(152).origin());
    }

    @Test
    void estimatesStayBetweenZeroAndTheExtraterrestrialValueAndSaySo() {
        Records records = Synthetic.blanked(Synthetic.records(78, 1, Synthetic.LINE, 0), Element.RADIATION, 0, 365);
        Formula steep = Formula.clearness(Predictor.RELATIVE_SUNSHINE.times(3).plus(-1));
        Fit fit = Fit.given(new Candidate(
                "steep", steep, List.of(new Candidate.Span(Predictor.RELATIVE_SUNSHINE, 1.0 / 3, 2.0 / 3))));
        List<Estimate> values = Estimator.fill(
                new Station(Site.of("north", 78, 15, 0), records), Step.DAILY, List.of(new Estimator(fit, 0.1)));
        for (Estimate value : values) {
            assertTrue(0 <= value.lower()
                    && value.lower() <= value.radiation()
                    && value.radiation() <= value.upper()
                    && value.upper() <= value.extraterrestrial());
            assertEquals(value.extrapolated(), value.limited());
        }
        assertTrue(values.stream().anyMatch(Estimate::limited));
        assertEquals(Estimator.POLAR_NIGHT, values.get(0).model());
    }

    private static Comparison compare(Records records) {
        return Comparison.of(
                new Station(Synthetic.SITE, records),
                Step.DAILY,
                MODELS,
                new Effort(Optional.empty(), new Workers(2), Progress.NONE));
    }

    private static List<Estimate> fill(Station station) {
        List<Estimator> models = compare(station.records()).ranked().stream()
                .map(entry -> Estimator.of(entry.trial(), 0.9))
                .toList();
        return Estimator.fill(station, Step.DAILY, models);
    }
}
