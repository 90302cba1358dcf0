package org.sunvane.analysis.radiation;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.analysis.optimizer.FittingCodes;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.SolarDay;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Formula;

/** Tells which models could not be fitted or ranked at a station, and which fits deserve doubt. */
record ModelNotices(Source source, List<Comparison> comparisons, ModelChoice models) {
    private static final int MAX_NAMED = 6;
    private static final double LOOSE = 10;

    List<Problem> all() {
        List<Problem> notices = new ArrayList<>(failures());
        partOfAYear().ifPresent(notices::add);
        Map<String, List<Comparison.Entry>> byModel = comparisons.stream()
                .flatMap(comparison -> comparison.entries().stream())
                .collect(Collectors.groupingBy(entry -> entry.trial().name(), LinkedHashMap::new, Collectors.toList()));
        byModel.forEach((name, entries) -> {
            List<Trial> trials = entries.stream().map(Comparison.Entry::trial).toList();
            // Of some thirty models that were only tried, the table's remarks are enough.
            if (!models.isAutomatic()) {
                entries.forEach(entry -> unranked(entry).ifPresent(notices::add));
                trials.stream().filter(Trial::overfits).forEach(trial -> notices.add(overfit(trial)));
                onBound(trials).ifPresent(notices::add);
                otherStep(trials).ifPresent(notices::add);
                trials.forEach(trial -> poorlyDetermined(trial).ifPresent(notices::add));
            }
            trials.forEach(trial -> unusualCoefficients(trial).ifPresent(notices::add));
        });
        return notices;
    }

    /** One notice for each cause. */
    List<Problem> failures() {
        record Cause(String code, String message) {}
        Map<Cause, Set<String>> names = new LinkedHashMap<>();
        Set<String> untried = new LinkedHashSet<>();
        Set<String> lacking = new LinkedHashSet<>();
        for (Comparison comparison : comparisons) {
            for (Comparison.Failure failure : comparison.failures()) {
                Formula formula = failure.model().formula();
                String code = failure.reason().code();
                boolean missing = code.equals(Trial.MISSING_RECORD);
                if (missing && models.isAutomatic()) {
                    untried.add(failure.model().name());
                    lacking.addAll(source.station().lacks(formula.needs(), formula));
                } else {
                    String message = missing
                            ? ". " + failure.reason().message() + " " + remedy(source, formula.needs())
                            : " to " + Wording.values(comparison.step()) + ". " + reason(failure);
                    names.computeIfAbsent(new Cause(code, message), any -> new LinkedHashSet<>())
                            .add(failure.model().name());
                }
            }
        }
        List<Problem> notices = new ArrayList<>();
        names.forEach((cause, group) -> notices.add(notice(
                cause.code(), group.iterator().next(), Names.and(group) + " cannot be fitted" + cause.message())));
        if (!untried.isEmpty()) {
            notices.add(notice(
                    RadiationCodes.MODELS_NOT_TRIED,
                    "",
                    "Without " + Names.or(lacking)
                            + (untried.size() > MAX_NAMED
                                    ? ", " + untried.size() + " models are not tried."
                                    : ", these models are not tried: " + Names.and(untried) + ".")));
        }
        return notices;
    }

    /** A model that was only tried needs no remedy, so all that fail alike share one notice. */
    private String reason(Comparison.Failure failure) {
        return switch (models.isAutomatic() ? failure.reason().code() : "") {
            case Fit.TOO_FEW_POINTS -> "There are fewer points than coefficients.";
            case Fit.INDISTINCT_COEFFICIENTS -> "These points cannot tell the coefficients apart.";
            case Fit.UNDEFINED_FORMULA -> "The formula does not hold at this site.";
            default -> failure.reason().message();
        };
    }

    private Optional<Problem> partOfAYear() {

        Set<Month> unseen = EnumSet.allOf(Month.class);
        comparisons.forEach(comparison -> comparison
                .trials()
                .forEach(trial -> unseen.removeAll(trial.points().months())));
        unseen.removeIf(month -> isDark(month, source.station().site().latitude()));
        return unseen.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Problem.warning(
                                WeatherCodes.PART_OF_A_YEAR,
                                source.place(),
                                source.prefix() + "No fit has a point in " + Wording.months(unseen)
                                        + ", so the ranking and the errors hold only for the rest of the year. Give a full year if you have one."));
    }

    private static boolean isDark(Month month, double latitude) {
        return SolarDay.of(latitude, month.firstDayOfYear(false) + month.minLength() / 2)
                        .extraterrestrial()
                == 0;
    }

    /** How to supply what a station lacks of some elements, or else its elevation. */
    static String remedy(Source source, Set<Element> needs) {
        return needs.stream()
                .filter(element -> !source.records().has(element))
                .findFirst()
                .map(element -> "If the file has such a column, name it in the data block, as in "
                        + StationReader.key(element) + " = \"...\".")
                .orElse("Add elevation to the site block.");
    }

    private Optional<Problem> unranked(Comparison.Entry entry) {
        Trial trial = entry.trial();
        String opening = trial.name() + " is not ranked on " + Wording.values(trial.step()) + ": ";
        String undefined = "its formula has no value on " + Wording.count(trial.undefined(), trial.step());
        return switch (entry.standing()) {
            case PARTLY_UNDEFINED ->
                Optional.of(Problem.info(
                        RadiationCodes.NOT_RANKED,
                        models.place(trial.name()),
                        source.prefix() + opening + undefined
                                + ", so its errors cannot be compared with the others'."));
            case FEW_SHARED_POINTS ->
                Optional.of(notice(
                        RadiationCodes.NOT_RANKED,
                        trial.name(),
                        opening + "it shares too few points with the others. Set a period in which all have records."));
            case NOT_VALIDATED ->
                Optional.of(notice(
                        RadiationCodes.NOT_RANKED,
                        trial.name(),
                        opening + "with some " + Wording.leftOut(trial.unseen())
                                + " left out, the rest give no prediction for them."
                                + " Give it a longer record or fewer coefficients."));
            case RANKED, PREDICTS_SUNSHINE ->
                Optional.of(trial)
                        .filter(any -> trial.undefined() > 0)
                        .map(any -> Problem.info(
                                Fit.UNDEFINED_FORMULA,
                                models.place(trial.name()),
                                source.prefix() + trial.name() + " is fitted and scored on the rest, since " + undefined
                                        + "."));
        };
    }

    private Problem overfit(Trial trial) {
        String unit = Wording.unit(trial);
        String range = trial.fit().ranges().isEmpty()
                ? ""
                : ", and never outside " + Wording.ranges(trial.fit().ranges());
        return notice(
                RadiationCodes.OVERFIT,
                trial.name(),
                trial.name() + " overfits the " + Wording.values(trial.step()) + ": it errs by "
                        + Wording.amount(trial.score().rmse(), unit)
                        + " on those it has seen and by "
                        + Wording.amount(trial.alike().rmse(), unit)
                        + " on those it has not. Use it with care" + range + ".");
    }

    private Optional<Problem> onBound(List<Trial> trials) {
        Set<String> held = new LinkedHashSet<>();
        List<Trial> bounded = trials.stream()
                .filter(trial -> trial.fit().onBound().length > 0)
                .toList();
        for (Trial trial : bounded) {
            for (int i : trial.fit().onBound()) {
                held.add(trial.fit().formula().coefficients().get(i).name() + " = "
                        + Numbers.show(trial.fit().coefficients()[i]));
            }
        }
        return bounded.stream()
                .findFirst()
                .map(trial -> Problem.info(
                        FittingCodes.ON_BOUND,
                        models.place(trial.name()),
                        source.prefix() + trial.name() + " ends on the bound " + Names.and(held) + " for "
                                + steps(bounded)
                                + ". The data would take it further, so it has no standard error there."));
    }

    /** Where a nonlinear formula has no best fit, the search stops somewhere along a valley, and only the standard errors show it. */
    private Optional<Problem> poorlyDetermined(Trial trial) {
        Fit fit = trial.fit();
        List<String> loose = IntStream.range(0, fit.coefficients().length)
                .filter(i -> fit.standardErrors()[i] > LOOSE * Math.abs(fit.coefficients()[i]))
                .mapToObj(i -> fit.formula().coefficients().get(i).name())
                .toList();
        if (loose.isEmpty() || fit.formula().isLinear()) {
            return Optional.empty();
        }
        return Optional.of(
                notice(
                        RadiationCodes.LOOSE_COEFFICIENTS,
                        trial.name(),
                        "The " + Wording.values(trial.step()) + " hardly decide " + Names.and(loose) + " of "
                                + trial.name()
                                + ": the standard error is over ten times the value, and the best fit may lie at zero or infinity. Bound or fix a coefficient before you quote them."));
    }

    private Optional<Problem> otherStep(List<Trial> trials) {
        List<Trial> unsuited = trials.stream()
                .filter(trial -> !trial.fit().formula().steps().contains(trial.step()))
                .toList();
        return unsuited.stream()
                .findFirst()
                .map(trial -> notice(
                        RadiationCodes.OTHER_STEP,
                        trial.name(),
                        trial.name() + " is meant for "
                                + Wording.values(trial.fit().formula().steps().get(0)) + ", so it may do badly on "
                                + steps(unsuited) + "."));
    }

    private Optional<Problem> unusualCoefficients(Trial trial) {
        return trial.fit()
                .formula()
                .doubt()
                .apply(trial.fit().coefficients())
                .map(doubt -> notice(
                        RadiationCodes.UNUSUAL_COEFFICIENTS,
                        trial.name(),
                        "For " + trial.name() + " on " + Wording.values(trial.step()) + ", " + doubt
                                + " Few points or a wrong unit can cause that; do not use it outside "
                                + Wording.ranges(trial.fit().ranges()) + "."));
    }

    private static String steps(List<Trial> trials) {
        return Names.and(
                trials.stream().map(trial -> Wording.values(trial.step())).toList());
    }

    private Problem notice(String code, String name, String message) {
        return models.notice(code, name, source.prefix() + message);
    }
}
