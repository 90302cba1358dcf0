package org.sunvane.analysis.yield;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.analysis.supply.PvRun;
import org.sunvane.analysis.supply.Supply;
import org.sunvane.analysis.supply.YieldProfile;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.radiation.sun.SunTrack;

/** The {@code yield} block. */
@Component(service = BlockKind.class)
public final class YieldAnalysis implements Analysis {
    /** How far from a whole number of inverters a size may be, since a module's rating is usually rounded. */
    private static final double ROUNDED_RATING = 0.02;

    @Override
    public Schema schema() {
        return YieldKeys.SCHEMA;
    }

    @Override
    public String heading() {
        return "Energy yield";
    }

    @Override
    public String template() {
        return """
                yield ${roof} {
                  weather = ${year}
                  pv {
                    size = ${5} kW
                    tilt = ${30} deg
                    azimuth = ${180} deg
                    inverter { dc_ac_ratio = ${1.2} }
                  }
                }""";
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        Settings settings = block.settings();
        Optional<Settings> pvKeys = YieldKeys.written(settings, YieldKeys.PV);
        Optional<Settings> windKeys = YieldKeys.written(settings, YieldKeys.WIND);
        Supply supply = Supply.of(settings, pvKeys, windKeys, SunTrack.Sampling.SPARSE, context, findings);
        Optional<Source> pv = pvKeys.map(
                keys -> Source.of(SourceKeys.PV, keys, supply.pv().orElseThrow(), pvSize(keys, supply, findings)));
        Optional<Source> wind =
                windKeys.map(keys -> windSource(keys, supply.wind().orElseThrow()));
        List<Source> sources = Stream.concat(pv.stream(), wind.stream()).toList();

        YieldSummary summary = new YieldSummary(pv, wind, supply.pvRun(), findings);
        ExceedanceReport exceedance = new ExceedanceReport(sources, findings);
        summary.addHeadline(exceedance);
        exceedance.addMethod();
        MeasuredReport measured = new MeasuredReport(sources, settings, context, findings);
        measured.addFigures();
        Optional<WindReport> windReport =
                supply.windResource().map(resource -> new WindReport(resource, wind.orElseThrow(), findings));
        windReport.ifPresent(WindReport::addFigures);
        if (context.figuresOnly()) {
            return Product.NONE;
        }
        supply.describeSite().ifPresent(findings::say);
        supply.synthetic().ifPresent(weather -> findings.say(weather.yieldCaveat()));
        summary.addTable();
        SeriesReport series = new SeriesReport(sources, supply.pvRun(), findings);
        series.addMonths();
        LossReport.add(sources, findings);
        exceedance.addDetails();
        series.addHeatMaps();
        supply.pvRun().ifPresent(run -> new PvReport(pv.orElseThrow(), run, context, findings).add());
        windReport.ifPresent(WindReport::addDetails);
        measured.addDetails();
        series.addRows();
        return Product.NONE;
    }

    private static double pvSize(Settings keys, Supply supply, Findings findings) {
        OptionalDouble strings = supply.pvRun().map(PvRun::stringsKw).orElse(OptionalDouble.empty());
        double size = keys.find(YieldKeys.PV_SIZE).orElse(strings.orElse(1));
        double inverters = size / strings.orElse(size);
        if (Math.abs(inverters / Math.max(1, Math.rint(inverters)) - 1) > ROUNDED_RATING) {
            findings.add(Problem.warning(
                    YieldCodes.SIZE,
                    keys.place(YieldKeys.PV_SIZE),
                    "One inverter's strings are rated at " + Numbers.significant(strings.orElseThrow(), 4)
                            + " kW, so this size is computed as " + Numbers.significant(inverters, 3)
                            + " inverters. Make it a whole number of them, or remove it for one."));
        }
        return size;
    }

    private static Source windSource(Settings keys, YieldProfile profile) {
        double size = keys.find(YieldKeys.WIND_SIZE)
                .orElse(keys.get(YieldKeys.COUNT) * profile.turbineKw().orElse(1));
        return Source.of(SourceKeys.WIND, keys, profile, size);
    }
}
