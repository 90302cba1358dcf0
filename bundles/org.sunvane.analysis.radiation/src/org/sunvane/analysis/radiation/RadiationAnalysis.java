package org.sunvane.analysis.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Attachment;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.radiation.Step;

/** The {@code radiation} block. */
@Component(service = BlockKind.class)
public final class RadiationAnalysis implements Analysis {
    @Override
    public Schema schema() {
        return RadiationKeys.SCHEMA;
    }

    @Override
    public String heading() {
        return "Solar radiation";
    }

    @Override
    public String template() {
        return """
                radiation ${calibration} {
                  site = ${farm}
                  data = ${records}
                }""";
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        Settings settings = block.settings();
        boolean suspectKept = settings.get(RadiationKeys.SUSPECT) == RadiationKeys.Suspect.KEEP;
        StationReader reader = new StationReader(settings, context, findings);
        int count = settings.get(RadiationKeys.DATA).size();
        List<StationResult> results = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Source source = reader.read(i);
            QualityNotices.of(source, suspectKept).forEach(findings::add);
            List<Step> steps = steps(settings, source, findings);
            Progress progress = context.progress().part((double) i / count, (i + 1.0) / count);
            results.add(
                    settings.has(RadiationKeys.APPLY)
                            ? new CalibrationTransfer(settings, context, findings).run(source, steps, progress)
                            : new Calibrator(settings, context, findings).run(source, steps, progress));
        }
        boolean calibrates = !settings.has(RadiationKeys.APPLY);
        Optional<Pool> pool = calibrates && settings.get(RadiationKeys.POOLED)
                ? Optional.of(new Pool(results.stream()
                        .map(result -> result.calibration().orElseThrow())
                        .toList()))
                : Optional.empty();
        Optional<PoolReport> pooled = pool.map(stations -> new PoolReport(stations, results, settings, findings));
        Progress rest = context.progress().part(1, 1);
        pooled.ifPresent(report -> report.addSummary(rest));
        RadiationSummary.across(results).ifPresent(findings::say);
        results.forEach(
                result -> new RadiationSummary(result, settings.get(RadiationKeys.INTERVAL), findings).report());
        if (!context.figuresOnly()) {
            pooled.ifPresent(report -> report.addDetails(rest));
            for (StationResult result : results) {
                context.progress().checkCancelled();
                new RadiationCharts(result).all().forEach(findings::add);
            }
            new ModelTables(results).all().forEach(findings::add);
            if (calibrates) {
                new RangeCharts(results).all().forEach(findings::add);
                new PaperTables(results).all().forEach(findings::add);
            }
            if (calibrates && settings.get(RadiationKeys.BY_YEAR)) {
                new YearlyReport(results, settings, findings).add(rest);
            }
            new RecordTables(results, suspectKept).all().forEach(findings::add);
            addDssatFiles(results, settings, findings);
        }
        return new RadiationResults(block.name(), results, pool);
    }

    private static void addDssatFiles(List<StationResult> results, Settings settings, Findings findings) {
        List<String> codes = settings.find(RadiationKeys.DSSAT).orElse(List.of());
        Place place = settings.place(RadiationKeys.DSSAT);
        for (int i = 0; i < codes.size(); i++) {
            DssatFile file = DssatFile.of(results.get(i), codes.get(i), place);
            file.gaps(place).ifPresent(findings::add);
            findings.add(new Attachment(
                    file.name(),
                    "DSSAT weather file of " + results.get(i).source().name(),
                    file.text()));
        }
    }

    /** Those that the study asks for and the records allow, finest first; none if it asks for none. */
    private static List<Step> steps(Settings settings, Source source, Findings findings) {
        List<Step> asked = settings.find(RadiationKeys.STEPS).orElse(List.of());
        List<Step> allowed =
                asked.stream().filter(source.station()::allows).sorted().toList();
        if (allowed.size() < asked.size()) {
            Step own = source.records().step();
            List<String> tooFine = asked.stream()
                    .filter(step -> !allowed.contains(step))
                    .map(Wording::values)
                    .toList();
            String message = source.prefix() + "The records are " + Wording.values(own) + ", so they cannot give "
                    + Names.or(tooFine) + ". Use " + Types.word(own) + ", or finer records.";
            Place place = settings.place(RadiationKeys.STEPS);
            if (allowed.isEmpty()) {
                throw Problem.error(RadiationCodes.STEP_TOO_FINE, place, message)
                        .stop();
            }
            findings.add(Problem.warning(RadiationCodes.STEP_TOO_FINE, place, message));
        }
        return allowed;
    }
}
