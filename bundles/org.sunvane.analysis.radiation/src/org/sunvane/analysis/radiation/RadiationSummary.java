package org.sunvane.analysis.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Estimator;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Coefficient;

/** Says in plain words what was found at a station, with its headline figures and the cautions about its estimates. */
record RadiationSummary(StationResult result, double level, Findings findings) {
    /** MJ/m² a day as kWh/m² a year. */
    private static final double YEARLY = 365.25 / 3.6;

    /** Picking the best of many models flatters it by about this share of its error. */
    private static final double TIE = 0.02;

    /** A new record passes the extremes of an old one now and then; up to this share, that is only a note. */
    private static final double RARE = 0.01;

    /** Which models are best where, if several stations are calibrated. */
    static Optional<String> across(List<StationResult> results) {
        Map<String, List<String>> sites = new LinkedHashMap<>();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (StationResult result : results) {
            result.calibration()
                    .flatMap(
                            any -> result.comparisons().get(0).ranked().stream().findFirst())
                    .ifPresent(best -> {
                        sites.computeIfAbsent(best.trial().name(), any -> new ArrayList<>())
                                .add(result.source().name());
                        errors.accept(best.trial().unseen().rmse());
                    });
        }
        if (errors.getCount() < 2) {
            return Optional.empty();
        }
        String winners = sites.entrySet().stream()
                .map(entry -> entry.getKey() + " at " + Names.and(entry.getValue()))
                .collect(Collectors.joining("; "));
        return Optional.of("The best model is " + winners + ". Its RMSE on unseen data is from "
                + Numbers.significant(errors.getMin(), 3) + " to " + Wording.amount(errors.getMax(), Wording.UNIT)
                + ".");
    }

    void report() {
        boolean own = result.calibration().isPresent();
        if (own) {
            result.comparisons().forEach(this::reportRanking);
            result.comparisons().forEach(this::reportOverfitting);
        }
        for (StationResult.Filling filling : result.fillings()) {
            if (filling.count(Estimate.Origin.MEASURED) < filling.values().size()
                    && !filling.models().isEmpty()) {
                reportEstimates(filling);
            }
            filling.used().forEach(model -> checkEstimates(filling, model));
            if (!own) {
                result.test(filling).ifPresentOrElse(this::reportTest, () -> {
                    if (filling.count(Estimate.Origin.MEASURED)
                            == filling.values().size()) {
                        reportEstimates(filling);
                    }
                });
            }
        }
        addFigures(own);
    }

    private void reportRanking(Comparison comparison) {
        List<Comparison.Entry> ranked = comparison.ranked();
        String values = Wording.values(comparison.step());
        if (ranked.isEmpty()) {
            comparison.trials().stream()
                    .findFirst()
                    .ifPresent(trial -> findings.say(trial.name() + " fits the " + values + " at "
                            + result.source().name() + " with an RMSE of "
                            + Wording.amount(trial.score().rmse(), Wording.unit(trial))
                            + ". No model of radiation could be ranked."));
            return;
        }
        Comparison.Entry best = ranked.get(0);
        String claim = ranked.size() == 1
                ? " predicts " + values + " at " + result.source().name()
                : " predicts " + values + " at " + result.source().name() + " best of " + ranked.size() + " models,";
        String gain = ranked.stream()
                .skip(1)
                .filter(entry ->
                        entry.trial().name().equals(Wording.DEFAULT_MODEL) && entry.sharedRmse() > best.sharedRmse())
                .map(usual -> 1 - best.sharedRmse() / usual.sharedRmse())
                .map(share -> " That is " + Numbers.significant(100 * share, 2) + " % less than "
                        + Wording.DEFAULT_MODEL + (share < TIE ? ", which is as good as a tie." : "."))
                .findFirst()
                .orElse("");
        findings.say("The model " + best.trial().name() + claim + " with an RMSE of "
                + Wording.amount(best.trial().unseen().rmse(), Wording.UNIT) + " on "
                + Wording.leftOut(best.trial().unseen()) + " that its fit has not seen." + gain);
        if (comparison == result.comparisons().get(0) && usesSunshine(best)) {
            ranked.stream()
                    .filter(entry -> !usesSunshine(entry))
                    .findFirst()
                    .ifPresent(entry -> findings.say(result.source().prefix() + "Without a sunshine record the best is "
                            + entry.trial().name() + ", with "
                            + Wording.amount(entry.trial().unseen().rmse(), Wording.UNIT) + "."));
        }
    }

    private void reportOverfitting(Comparison comparison) {
        List<Trial> overfitting =
                comparison.trials().stream().filter(Trial::overfits).toList();
        if (overfitting.isEmpty()) {
            return;
        }
        Trial first = overfitting.get(0);
        String unit = Wording.unit(first);
        boolean one = overfitting.size() == 1;
        findings.say(result.source().prefix()
                + Names.and(overfitting.stream().map(Trial::name).toList()) + (one ? " overfits the " : " overfit the ")
                + first.points().size() + " " + Wording.values(comparison.step()) + ", following their noise: "
                + (one ? "it" : first.name())
                + " errs by " + Wording.amount(first.score().rmse(), unit)
                + " on the points that it was fitted to, but by "
                + Wording.amount(first.alike().rmse(), unit) + " on " + Wording.leftOut(first.alike()) + " left out.");
    }

    private void reportEstimates(StationResult.Filling filling) {
        double[] halves = filling.values().stream()
                .filter(value -> value.origin() == Estimate.Origin.ESTIMATED && value.extraterrestrial() > 0)
                .mapToDouble(value -> (value.upper() - value.lower()) / 2)
                .filter(Double::isFinite)
                .toArray();
        String interval = halves.length == 0
                ? ""
                : " An estimate's " + Numbers.percent(level) + " interval reaches "
                        + Wording.amount(Arrays.stream(halves).average().orElseThrow(), Wording.UNIT)
                        + " to either side, on average.";
        findings.say("Radiation at " + result.source().name() + " has " + filling.describe() + "." + interval);
    }

    private void reportTest(Trial trial) {
        findings.say(result.source().prefix() + "Against the "
                + Wording.count(trial.points().size(), trial.step())
                + " measured here, " + trial.name() + " has an RMSE of "
                + Wording.amount(trial.score().rmse(), Wording.UNIT)
                + " and a bias of " + Wording.amount(trial.score().mbe(), Wording.UNIT) + ".");
    }

    private void checkEstimates(StationResult.Filling filling, Estimator model) {
        String name = model.fit().name();
        List<Estimate> made = filling.values().stream()
                .filter(value -> value.model().equals(name))
                .toList();
        long outside = made.stream().filter(Estimate::extrapolated).count();
        long limited = made.stream().filter(Estimate::limited).count();
        String prefix = result.source().prefix();
        if (outside > 0) {
            String message = prefix + name + " is known to hold for "
                    + Wording.domain(model.fit()) + ", and is used outside that for "
                    + Wording.count(outside, filling.step())
                    + ". The estimates table flags such values; trust them less.";
            findings.add(
                    outside > RARE * made.size()
                            ? Problem.warning(RadiationCodes.EXTRAPOLATED, Place.NOWHERE, message)
                            : Problem.info(RadiationCodes.EXTRAPOLATED, Place.NOWHERE, message));
        }
        if (limited > 0) {
            findings.add(
                    Problem.warning(
                            RadiationCodes.LIMITED_ESTIMATE,
                            Place.NOWHERE,
                            prefix + name + " gives less than zero or more than the extraterrestrial radiation for "
                                    + Wording.count(limited, filling.step())
                                    + ". They are set to the limit and flagged in the estimates table; another model may suit better."));
        }
    }

    private void addFigures(boolean own) {
        String site = result.source().prefix().isEmpty()
                ? ""
                : "_" + result.source().name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
        String at = result.source().prefix().isEmpty()
                ? ""
                : " at " + result.source().name();
        StationResult.Filling filling = result.fillings().get(0);
        if (own) {
            Comparison finest = result.comparisons().get(0);
            finest.ranked().stream()
                    .findFirst()
                    .ifPresent(best -> findings.add(Figure.of(
                                    "cv_rmse" + site,
                                    "Best unseen RMSE" + at,
                                    best.trial().unseen().rmse(),
                                    Wording.UNIT)
                            .withDigits(3)
                            .withNote(best.trial().name() + ", " + Wording.values(finest.step()))));
            finest.trial(Wording.DEFAULT_MODEL).filter(any -> at.isEmpty()).ifPresent(usual -> {
                List<Coefficient> names = usual.fit().formula().coefficients();
                for (int i = 0; i < names.size(); i++) {
                    findings.add(Figure.of(
                                    "angstrom_" + names.get(i).name(),
                                    "Ångström " + names.get(i).name(),
                                    usual.fit().coefficients()[i],
                                    "")
                            .withDigits(3)
                            .withNote(Wording.values(finest.step())));
                }
            });
        }
        double mean = Estimate.yearlyMean(filling.values());
        if (Double.isFinite(mean) && (!own || at.isEmpty())) {
            findings.add(Figure.of("yearly_radiation" + site, "Yearly radiation" + at, mean * YEARLY, "kWh/m2")
                    .withNote(Wording.amount(mean, Wording.UNIT) + " on the horizontal"));
        }
    }

    private static boolean usesSunshine(Comparison.Entry entry) {
        return entry.trial().fit().formula().inputs().contains(Element.SUNSHINE);
    }
}
