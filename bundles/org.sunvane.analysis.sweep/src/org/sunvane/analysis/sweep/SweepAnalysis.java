package org.sunvane.analysis.sweep;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;

/** The {@code sweep} block. It knows no other analysis: it changes settings by their paths, and reads figures by id. */
@Component(service = BlockKind.class)
public final class SweepAnalysis implements Analysis {
    @Override
    public Schema schema() {
        return SweepKeys.SCHEMA;
    }

    @Override
    public String heading() {
        return "Sweep";
    }

    @Override
    public String template() {
        return """
                sweep ${prices} {
                  of = ${plant}
                  vary "${battery.price}" = ${200, 300, 400 per kWh}
                }""";
    }

    @Override
    public List<Block> repeated(Block block) {
        return List.of(block.settings().get(SweepKeys.OF).block());
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        Settings sweep = block.settings();
        SweptBlock swept = sweep.get(SweepKeys.OF);
        Progress progress = context.progress();
        Design design = Designs.of(
                sweep,
                sweep.find(SweepKeys.CASES)
                        .map(data -> CaseRows.read(context.product(data, DataProduct.class), swept)));
        Progress silent = progress::isCancelled;
        CaseRunner runner = new CaseRunner(design, BaseCase.of(sweep, context.analyse(swept.block(), silent)), context);
        if (context.share().isPresent()) {
            runner.runShare(context.share().get(), progress);
        } else {
            report(runner.runAll(progress, findings::add), findings);
        }
        return Product.NONE;
    }

    private static void report(SweepResult result, Findings findings) {
        SweepSummary.requireAResult(result);
        List<FigureColumn> charted = result.charted();
        SweepSummary.addTo(findings, result, charted);
        findings.add(CaseTable.of(result));
        RegretReport.addTo(findings, result);
        if (result.design().has(Factor.Kind.DRAWS)) {
            new MonteCarloReport(result).addTo(findings, charted);
        } else {
            new SweepCharts(result).addTo(findings, charted);
        }
    }
}
