package org.sunvane.analysis.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.optim.Runs;
import org.sunvane.optim.Strategy;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Simulator;
import org.sunvane.plant.sizing.Assessor;
import org.sunvane.plant.sizing.Confirmation;
import org.sunvane.plant.sizing.ConfirmedDesigns;
import org.sunvane.plant.sizing.DesignGrid;
import org.sunvane.plant.sizing.DesignSpace;
import org.sunvane.plant.sizing.OptimizerSearch;
import org.sunvane.plant.sizing.Ranking;
import org.sunvane.plant.sizing.SimulatedGrid;
import org.sunvane.plant.sizing.SizingProblem;
import org.sunvane.plant.sizing.SolarShareSearch;
import org.sunvane.plant.sizing.StartingSizes;

/**
 * A finished search: by grid, by optimizer, or by the solar-share search.
 *
 * @param ranking with its leaders confirmed
 * @param space the ranges searched; in a solar-share search, only those of the generator and the converter
 * @param rounds those of a solar-share search, or none
 * @param simulated the flows of a whole grid, if they were kept for another case
 */
record Search(
        Ranking ranking,
        DesignSpace space,
        List<SolarShareSearch.Round> rounds,
        Optional<Runs> runs,
        Optional<SimulatedGrid> simulated) {
    /** So many of the best designs are remembered for comparisons, however few the table holds. */
    static final int SHORTLIST = 100;

    /** Designs times steps: about 110 million plant-years of hours. */
    private static final double MAX_WORK = 1e12;

    /** The solar-share search keeps the flows of each design in each scenario. */
    private static final double MAX_KEPT = 2e6;

    /** For other cases, the flows of a grid are kept up to this many designs times scenarios and years: about 250 MB. */
    private static final double MAX_REUSED = 750_000;

    /** A design of the solar-share search, with its round. */
    record RoundPoint(SolarShareSearch.Round round, SolarShareSearch.Point point) {}

    static Search run(
            Settings plant,
            Inputs inputs,
            SizingProblem problem,
            ConfirmedDesigns confirmed,
            Context context,
            Progress progress,
            Findings findings) {
        Search estimated = estimate(
                plant, inputs, problem, context, progress.part(0, problem.needsConfirmation() ? 0.7 : 1), findings);
        if (problem.isOnGrid() && !estimated.space.isSingle()) {
            Assessor assessor = Assessor.of(problem, 1);
            estimated.ranking.consider(assessor.assess(
                    assessor.estimate(List.of(Configuration.NOTHING), progress).get(0)));
        }
        if (problem.needsConfirmation()) {
            progress.task("confirming the leaders");
        }
        return new Search(
                Confirmation.of(problem, estimated.ranking, confirmed, context.workers(), progress.part(0.7, 1)),
                estimated.space,
                estimated.rounds,
                estimated.runs,
                estimated.simulated);
    }

    private static Search estimate(
            Settings plant,
            Inputs inputs,
            SizingProblem problem,
            Context context,
            Progress progress,
            Findings findings) {
        StartingSizes start =
                StartingSizes.of(problem.scenarios(), problem.equipment().battery());
        DesignSpace space = new Sizes(plant, inputs, start, findings::add).space();
        Ranking ranking = new Ranking(problem.objective().goal(), Math.max(plant.get(SizingKeys.KEEP), SHORTLIST));
        if (SizingKeys.isSolarShareSearch(plant)) {
            SolarShareSearch search = solarShareSearch(plant, start, space.grid());
            checkKept(plant, search.size(), problem.scenarios().size());
            Assessor assessor = Assessor.of(announce(problem, search.size(), progress), search.size());
            return new Search(
                    ranking,
                    space,
                    search.run(assessor, ranking, context.workers(), progress),
                    Optional.empty(),
                    Optional.empty());
        }
        if (plant.has(SizingKeys.OPTIMIZER)) {
            Strategy strategy = plant.get(SizingKeys.OPTIMIZER).strategy(context);
            announce(problem, (double) strategy.evaluations().orElse(1) * strategy.runs(), progress);
            Runs runs = new OptimizerSearch(space, new Assessor(problem, Simulator.portable()), ranking)
                    .run(strategy, context.workers(), progress);
            return new Search(ranking, space, List.of(), Optional.of(runs), Optional.empty());
        }
        DesignGrid grid = space.grid();
        Assessor assessor = Assessor.of(announce(problem, grid.size(), progress), grid.size());
        if (!context.repeats() || grid.size() * problem.flowsPerDesign() > MAX_REUSED) {
            grid.search(assessor, ranking, context.workers(), progress);
            return new Search(ranking, space, List.of(), Optional.empty(), Optional.empty());
        }
        SimulatedGrid simulated = ReuseKey.reuse(
                ReuseKey.Stage.SIMULATION,
                plant,
                SimulatedGrid.class,
                context,
                findings,
                any -> grid.simulate(assessor, context.workers(), progress));
        if (context.figuresOnly()) {
            simulated.rankWinner(assessor, ranking);
        } else {
            simulated.rank(assessor, ranking);
        }
        return new Search(ranking, space, List.of(), Optional.empty(), Optional.of(simulated));
    }

    /** The designs of the solar-share search, each where it first came. */
    Map<Configuration, RoundPoint> found() {
        Map<Configuration, RoundPoint> found = new HashMap<>();
        rounds.forEach(round -> round.points()
                .forEach(point -> found.putIfAbsent(point.assessment().design(), new RoundPoint(round, point))));
        return found;
    }

    /** Where the solar-share search found the winner. */
    Optional<RoundPoint> winningPoint() {
        return Optional.ofNullable(found().get(ranking.winner().design()));
    }

    /** Whether there was anything to choose from. */
    boolean compares() {
        return ranking.best().size() > 1 || runs.isEmpty() && ranking.tried() > 1;
    }

    private static SolarShareSearch solarShareSearch(Settings plant, StartingSizes start, DesignGrid variants) {
        double[] shares = SizingKeys.shares(plant).values();
        for (double share : shares) {
            if (Double.isInfinite(start.totalPower(share, 0))) {
                throw Problem.error(
                                SizingCodes.NO_OUTPUT,
                                plant.place(SizingKeys.SOLAR_SHARE),
                                "At a solar share of " + Numbers.percent(share)
                                        + " the sources give no energy, so no power would meet the load."
                                        + " Check their data, or leave that share out of solar_share.")
                        .stop();
            }
        }
        return new SolarShareSearch(
                start,
                shares,
                SizingKeys.autonomies(plant).values(),
                IntStream.range(0, variants.size()).mapToObj(variants::design).toList(),
                plant.get(SizingKeys.RESERVE),
                plant.get(SizingKeys.ROUNDS));
    }

    private static void checkKept(Settings plant, int designs, int scenarios) {
        if ((double) designs * scenarios > MAX_KEPT) {
            throw Problem.error(
                            SizingCodes.TOO_LARGE,
                            plant.place(SizingKeys.SOLAR_SHARE),
                            "This solar-share search has " + Words.many(designs) + " designs in each of " + scenarios
                                    + " scenarios, and the limit is " + Words.many(MAX_KEPT)
                                    + " in all. Use larger steps, fewer rounds or fewer scenarios.")
                    .stop();
        }
    }

    /** Says what is about to be done, or refuses it. */
    private static SizingProblem announce(SizingProblem problem, double designs, Progress progress) {
        if (designs * problem.steps() > MAX_WORK) {
            throw Problem.error(
                            SizingCodes.TOO_LARGE,
                            Place.NOWHERE,
                            Words.many(designs) + " designs of " + Words.many(problem.steps()) + " steps each are "
                                    + Words.many(designs * problem.steps()) + " steps, and the limit is "
                                    + Words.many(MAX_WORK)
                                    + ". Try fewer designs or years, or set a longer step, such as step = 1 h.")
                    .stop();
        }
        progress.task(designs > 1 ? "simulating " + Words.many(designs) + " designs" : "simulating");
        return problem;
    }
}
