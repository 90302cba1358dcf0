package org.sunvane.analysis.sizing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Types;
import org.sunvane.optim.Runs;
import org.sunvane.plant.Component;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Assessor;
import org.sunvane.plant.sizing.OptimizerSearch;
import org.sunvane.plant.sizing.Performance;
import org.sunvane.plant.sizing.Scenario;
import org.sunvane.plant.sizing.SolarShareSearch;
import org.sunvane.plant.time.Season;

/** The tables that show how a search went: its rounds or runs, and its scenarios and seasons. */
final class SearchTables {
    private final SizingResult result;
    private final Progress progress;
    private final Assessor assessor;

    SearchTables(SizingResult result, Progress progress) {
        this.result = result;
        this.progress = progress;
        assessor = Assessor.of(result.problem(), Search.SHORTLIST);
    }

    void addTo(Findings findings) {
        List<SolarShareSearch.Round> rounds = result.search().rounds();
        if (!rounds.isEmpty()) {
            findings.add(points("rounds", "The leader of each round", round -> List.of(round.leader())));
            findings.add(points("sweep", "Every design of the solar-share search", SolarShareSearch.Round::points));
        }
        result.search().runs().map(this::runs).ifPresent(findings::add);
        if (result.onScenarios()) {
            Performance winner = assessor.estimate(List.of(result.winner().design()), progress)
                    .get(0);
            findings.add(scenarios(winner));
            findings.add(seasons(winner));
        }
    }

    private Table points(
            String id, String title, Function<SolarShareSearch.Round, List<SolarShareSearch.Point>> points) {
        record Row(SolarShareSearch.Round round, SolarShareSearch.Point point) {}
        List<Row> rows = result.search().rounds().stream()
                .flatMap(round -> points.apply(round).stream().map(point -> new Row(round, point)))
                .toList();
        double first = 1 + result.plant().get(SizingKeys.RESERVE);
        Table.Builder<Row> table = Table.of(id, title, rows)
                .note("The reserve is how far the mean output of PV and wind exceeds the mean load."
                        + (result.problem().needsConfirmation()
                                ? " These are the search's own figures, before the leaders were confirmed."
                                : ""))
                .number("round", "", row -> row.round.number())
                .number("reserve", "%", 3, row -> 100 * first * row.round.scale() - 100)
                .number("solar_share", "%", 3, row -> 100 * row.point.share())
                .number("autonomy", "days", 3, row -> row.point.autonomy());
        DesignTables.sizes(table, "", row -> row.point.assessment().design());
        new DesignTables(result).merits(table, row -> row.point.assessment());
        for (Season season : seasons()) {
            table.number(
                            "quality_" + Types.word(season),
                            "",
                            4,
                            row -> ChartPoints.finite(assessor.quality(row.point.performance(), season)))
                    .hiddenIf(result.isForCost());
        }
        return DesignTables.size(
                        table,
                        "",
                        Component.CONVERTER,
                        row -> row.point.assessment().design())
                .build();
    }

    private Table runs(Runs runs) {
        boolean byCost = result.isForCost();
        return Table.of("runs", "Where each run of " + runs.label() + " ended", runs.all())
                .note(
                        "Empty where a run found nothing feasible. Runs that disagree call for a larger population or more iterations.")
                .number("run", "", run -> run.number())
                .number(
                        byCost ? "npc" : "quality",
                        "",
                        6,
                        run -> OptimizerSearch.isFeasible(run.cost()) ? (byCost ? 1 : -1) * run.cost() : Double.NaN)
                .heading(
                        byCost ? "Net present cost" : "Quality J",
                        byCost ? result.money().currency() : "")
                .number("evaluations", "", run -> run.evaluations())
                .build();
    }

    private Table scenarios(Performance winner) {
        List<Scenario> scenarios = result.problem().scenarios();
        List<Flows> flows = winner.scenarios();
        double weights = scenarios.stream().mapToDouble(Scenario::weight).sum();
        return Table.of("scenarios", "The winner in each scenario", scenarios.size())
                .text("scenario", i -> scenarios.get(i).name())
                .text("season", i -> scenarios.get(i).season().map(Types::word).orElse(""))
                .number("weight", "%", 3, i -> 100 * scenarios.get(i).weight() / weights)
                .number("length", "days", 4, i -> flows.get(i).hours() / 24)
                .number("load", "kWh", 4, i -> flows.get(i).load())
                .number("pv_energy", "kWh", 4, i -> flows.get(i).pv())
                .heading("PV energy")
                .hiddenIfZero()
                .number("wind_energy", "kWh", 4, i -> flows.get(i).wind())
                .hiddenIfZero()
                .number("unmet", "kWh", 4, i -> flows.get(i).unmet())
                .hiddenIfZero()
                .number("spilled", "kWh", 4, i -> flows.get(i).curtailed())
                .heading("Curtailed")
                .hiddenIfZero()
                .number("quality", "", 4, i -> ChartPoints.finite(assessor.quality(winner, i)))
                .heading("Quality J")
                .hiddenIf(result.isForCost())
                .build();
    }

    private Table seasons(Performance winner) {
        record Row(Season season, Performance best) {}
        boolean bySolarShare = !result.search().rounds().isEmpty();
        List<Performance> candidates = bySolarShare
                ? result.search().rounds().stream()
                        .flatMap(round -> round.points().stream())
                        .map(SolarShareSearch.Point::performance)
                        .toList()
                : assessor.estimate(
                        result.search().ranking().best().stream()
                                .limit(Search.SHORTLIST)
                                .map(Assessment::design)
                                .toList(),
                        progress);
        List<Row> rows = seasons().stream()
                .map(season -> new Row(
                        season,
                        Collections.max(candidates, Comparator.comparingDouble(one -> assessor.quality(one, season)))))
                .toList();
        Table.Builder<Row> table = Table.of("seasons", "Quality by season", rows)
                .note("The winner's quality, and the design with the highest in that season, of "
                        + (bySolarShare
                                ? "the whole solar-share search."
                                : "the year's " + candidates.size() + " best."))
                .text("season", row -> Types.word(row.season))
                .number("quality", "", 4, row -> ChartPoints.finite(assessor.quality(winner, row.season)))
                .number("best_quality", "", 4, row -> ChartPoints.finite(assessor.quality(row.best, row.season)));
        return DesignTables.sizes(table, "best_", row -> row.best.design())
                .fileOnlyIf(result.isForCost())
                .build();
    }

    private List<Season> seasons() {
        return result.problem().scenarios().stream()
                .filter(Scenario::hasLoad)
                .flatMap(one -> one.season().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
