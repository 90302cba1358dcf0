package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.analysis.supply.Supply;
import org.sunvane.analysis.supply.SyntheticWeather;
import org.sunvane.analysis.supply.YieldProfile;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.plant.sizing.SensitivityCase;

/** The {@code sizing} block. */
@Component(service = BlockKind.class)
public final class SizingAnalysis implements Analysis {
    @Override
    public Schema schema() {
        return SizingKeys.SCHEMA;
    }

    @Override
    public String heading() {
        return "Plant sizing";
    }

    @Override
    public String template() {
        return """
                sizing ${plant} {
                  weather = ${year}
                  load = ${10} kWh/d
                  pv { size = 0 .. ${10} kW step ${0.5} kW }
                  battery { size = 0 .. ${40} kWh step ${2} kWh }
                  goal = cost
                  max_unmet = ${1} %
                }""";
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        SizingResult result = SizingResult.compute(block.settings(), context, findings);
        findings.say(new Recommendation(result).describe(context.progress()));
        new SizingFigures(result).addTo(findings);
        new SizingNotices(result, findings::add).report(context.progress());
        new PriceNotices(result).notice().ifPresent(findings::add);
        if (!context.figuresOnly()) {
            explain(result, context, findings);
        }
        return SizingAlternatives.of(result);
    }

    private static void explain(SizingResult result, Context context, Findings findings) {
        Progress progress = context.progress();
        WinnerOperation operation = WinnerOperation.of(result, progress);
        double change = result.plant().get(SizingKeys.SENSITIVITY);
        List<SensitivityCase> cases = change > 0
                ? SensitivityCase.of(
                        result.problem(),
                        result.search().ranking(),
                        change,
                        result.confirmed(),
                        context.workers(),
                        progress.part(0.85, 0.95))
                : List.of();
        Optional<BestSchedule> schedule = BestSchedule.of(result, operation.trajectory(), progress);
        RecordYears years = new RecordYears(result, operation);
        LifetimeReport lifetime = new LifetimeReport(result);

        SizingSummary summary = new SizingSummary(result, operation);
        Stream.of(
                        summary.solarShare(),
                        summary.addition(),
                        summary.savings(),
                        years.describe(),
                        lifetime.describe(),
                        summary.energies(),
                        summary.indicators(),
                        summary.kinds(),
                        summary.strategies(),
                        summary.management(progress),
                        schedule.map(BestSchedule::describe),
                        new Robustness(result, cases).describe())
                .flatMap(Optional::stream)
                .forEach(findings::say);
        Supply supply = result.inputs().supply();
        supply.describeSite().ifPresent(findings::say);
        supply.synthetic()
                .map(result.problem().isOnGrid() ? SyntheticWeather::yieldCaveat : SyntheticWeather::caveat)
                .ifPresent(findings::say);
        Stream.of(supply.pv(), supply.wind())
                .flatMap(Optional::stream)
                .map(YieldProfile::description)
                .forEach(findings::say);
        new OperationNotices(result, operation, findings::add).report();

        SearchCharts search = new SearchCharts(result);
        search.addSearchTo(findings);
        new MoneyCharts(result, operation).addTo(findings);
        years.chart().ifPresent(findings::add);
        lifetime.chart().ifPresent(findings::add);
        new OperationCharts(result, operation).addTo(findings);
        search.addSensitivityTo(findings, cases);

        DesignTables designs = new DesignTables(result);
        designs.addTo(findings);
        new MoneyTables(result, operation).addTo(findings);
        designs.addAssumptionsTo(findings, cases);
        years.table().ifPresent(findings::add);
        lifetime.table().ifPresent(findings::add);
        schedule.map(BestSchedule::table).ifPresent(findings::add);
        new SearchTables(result, progress).addTo(findings);
        new OperationTables(result, operation, progress).addTo(findings, years.worst());
    }
}
