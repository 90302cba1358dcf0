package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Labelled;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.Value;

/** Turns a sweep's settings into its {@link Design}. */
final class Designs {
    private final Settings sweep;
    private final List<VariedSetting> settings = new ArrayList<>();
    private final List<Factor.Input> lists = new ArrayList<>();
    private final Map<VariedSetting, DoubleFunction<Value>> distributions = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private Designs(Settings sweep) {
        this.sweep = sweep;
        for (Labelled<Value> vary : sweep.all(SweepKeys.VARY)) {
            try {
                add(vary);
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        }
    }

    /** The block's rule. It reads no table, and draws nothing. */
    static void check(Settings sweep, Consumer<Problem> sink) {
        Designs designs = new Designs(sweep);
        try {
            if (designs.problems.isEmpty()) {
                designs.checkWhole();
            }
        } catch (ProblemException e) {
            designs.problems.addAll(e.problems());
        }
        designs.problems.forEach(sink);
    }

    /** @param table the rows of {@code cases}, if there is such a table */
    static Design of(Settings sweep, Optional<Factor> table) {
        Designs designs = new Designs(sweep);
        table.ifPresent(rows -> rows.inputs().forEach(input -> designs.register(input.setting())));
        Design.checkSize(designs.size() * table.map(Factor::size).orElse(1), sweep.place());
        List<Factor> factors = new ArrayList<>(table.stream().toList());
        if (designs.isOneAtATime()) {
            factors.add(designs.oneAtATime());
        } else {
            designs.lists.forEach(list -> factors.add(Factor.list(list)));
        }
        if (!designs.distributions.isEmpty()) {
            factors.add(designs.draws());
        }
        return new Design(factors, designs.isOneAtATime());
    }

    private void add(Labelled<Value> vary) {
        VariedSetting setting = sweep.get(SweepKeys.OF).setting(vary.label(), vary.keyPlace());
        register(setting);
        Optional<Distribution> distribution = Distribution.of(vary.value());
        if (distribution.isPresent()) {
            distributions.put(setting, distribution.get().quantiles(setting, (Value.Word) vary.value()));
        } else if (vary.value() instanceof Value.Word call && !call.arguments().isEmpty() && !setting.suits(call)) {
            List<String> known =
                    Arrays.stream(Distribution.values()).map(Types::word).toList();
            String message = "'" + call.name() + "' is not a distribution. Use " + Names.or(known) + ".";
            throw Problem.error(SweepCodes.DISTRIBUTION, call.place(), message).stop();
        } else {
            lists.add(Factor.Input.of(setting, Levels.of(setting, vary.value())));
        }
    }

    private void register(VariedSetting setting) {
        Optional<VariedSetting> twin =
                settings.stream().filter(setting::isSameAs).findFirst();
        if (twin.isPresent()) {
            String message = '"' + setting.path() + "\" is already varied as \""
                    + twin.get().path() + "\". Remove one.";
            throw Problem.error(SweepCodes.FACTORS, setting.place(), message).stop();
        }
        settings.add(setting);
    }

    private void checkWhole() {
        if (settings.isEmpty() && !sweep.has(SweepKeys.CASES)) {
            error(
                    SweepCodes.FACTORS,
                    sweep.place(),
                    "This sweep varies nothing. Add vary \"a setting's path\" = and its values, or cases = and a data block.");
        }
        if (distributions.isEmpty()) {
            Stream.of(SweepKeys.DRAWS, SweepKeys.SAMPLING, SweepKeys.SEED)
                    .filter(sweep::has)
                    .forEach(
                            key -> error(
                                    SweepCodes.DISTRIBUTION,
                                    sweep.place(key),
                                    key.name()
                                            + " has no effect without a distribution. Remove it, or vary a setting over one, such as uniform(low, high)."));
        } else if (!sweep.has(SweepKeys.DRAWS)) {
            error(
                    SweepCodes.DISTRIBUTION,
                    sweep.place(),
                    "This sweep has a distribution, and does not say how often to draw from it. Add draws = 200.");
        }
        if (isOneAtATime() && (!distributions.isEmpty() || sweep.has(SweepKeys.CASES))) {
            error(
                    SweepCodes.FACTORS,
                    sweep.place(SweepKeys.COMBINE),
                    "one_at_a_time takes lists and ranges, and neither distributions nor cases. Remove combine, or use a second sweep.");
        }
        Design.checkSize(size(), sweep.place());
    }

    private void error(String code, Place place, String message) {
        problems.add(Problem.error(code, place, message));
    }

    private boolean isOneAtATime() {
        return sweep.get(SweepKeys.COMBINE) == SweepKeys.Combination.ONE_AT_A_TIME;
    }

    private double size() {
        DoubleStream sizes = lists.stream().mapToDouble(list -> list.levels().size());
        return (isOneAtATime() ? sizes.sum() : sizes.reduce(1, (a, b) -> a * b))
                * sweep.find(SweepKeys.DRAWS).orElse(1);
    }

    /** A table in which each row changes one setting. */
    private Factor oneAtATime() {
        int size = (int) size();
        List<Factor.Input> inputs = new ArrayList<>();
        int before = 0;
        for (Factor.Input list : lists) {
            List<Optional<Value>> levels =
                    new ArrayList<>(Collections.nCopies(size - list.levels().size(), Optional.empty()));
            levels.addAll(before, list.levels());
            inputs.add(new Factor.Input(list.setting(), levels));
            before += list.levels().size();
        }
        return new Factor(Factor.Kind.TABLE, size, inputs, List.of());
    }

    private Factor draws() {
        int draws = sweep.get(SweepKeys.DRAWS);
        double[][] probabilities =
                sweep.get(SweepKeys.SAMPLING).draw(distributions.size(), draws, sweep.get(SweepKeys.SEED));
        List<Factor.Input> inputs = new ArrayList<>();
        distributions.forEach((setting, quantile) -> inputs.add(Factor.Input.of(
                setting,
                Arrays.stream(probabilities[inputs.size()]).mapToObj(quantile).toList())));
        return new Factor(Factor.Kind.DRAWS, draws, inputs, List.of());
    }
}
