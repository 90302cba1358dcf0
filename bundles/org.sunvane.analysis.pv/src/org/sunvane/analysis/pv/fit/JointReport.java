package org.sunvane.analysis.pv.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.analysis.pv.module.Ideality;
import org.sunvane.analysis.pv.module.ModelReport;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Block;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.DeSoto;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.fit.PhysicalIdeality;
import org.sunvane.pv.joint.JointFit;

/** A joint model, and its errors on the measurements that it saw and on those that it did not. */
final class JointReport {
    /** A module without defects is predicted to within 1 or 2 % of its power. */
    private static final double POOR = 0.05;

    private static final int MAX_DOTS = 600;

    private record Quantity(String name, ToDoubleFunction<KeyPoints> value) {}

    private record Row(String name, Conditions conditions, KeyPoints measured, KeyPoints fitted, KeyPoints unseen) {
        /** Model over measured, less 1 [%]. */
        double error(Quantity quantity, KeyPoints model) {
            return 100
                    * (quantity.value().applyAsDouble(model) / quantity.value().applyAsDouble(measured) - 1);
        }
    }

    private static final Quantity POWER = new Quantity("Pmp", KeyPoints::pmp);
    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("Isc", KeyPoints::isc),
            new Quantity("Voc", KeyPoints::voc),
            new Quantity("Imp", KeyPoints::imp),
            new Quantity("Vmp", KeyPoints::vmp),
            POWER);

    private final DeSoto model;
    private final List<Row> rows;

    JointReport(JointModule module) {
        model = module.model();
        rows = IntStream.range(0, module.measurements().size())
                .mapToObj(i -> {
                    JointModule.Named named = module.measurements().get(i);
                    Conditions conditions = named.measurement().conditions();
                    return new Row(
                            named.name(),
                            conditions,
                            named.measurement().points(),
                            model.at(conditions).keyPoints(),
                            module.unseen().get(i).at(conditions).keyPoints());
                })
                .toList();
    }

    void addSummary(Block block, Findings findings) {
        double unseen = rms(errors(POWER, Row::unseen));
        findings.say("One single-diode model for " + Numbers.count(rows.size(), "measurement") + ", at "
                + span(Conditions::irradiance, "W/m²") + " and " + span(Conditions::temperature, "°C")
                + ", predicts the maximum power of those that it has not seen with an RMS error of "
                + Numbers.significant(unseen, 2) + " %, and at worst "
                + Numbers.significant(worst(errors(POWER, Row::unseen)), 2) + " %.");
        findings.add(Figure.of("unseen_pmp_error", "Error in Pmp", unseen, "%")
                .withDigits(2)
                .withNote("RMS, on unseen measurements"));
        ModelReport.add(model, findings);
        if (!(unseen <= 100 * POOR)) {
            findings.add(
                    Problem.warning(
                            PvCodes.POOR_FIT,
                            block.place(),
                            "The joint model of " + block.title() + " misses the power by "
                                    + Numbers.significant(unseen, 2)
                                    + " %. Check the bounds, that the measurements are of one device, and that their irradiances and temperatures are right."));
        }
        double ideality = Parameter.N1.of(model.reference().cell());
        if (!PhysicalIdeality.includes(ideality)) {
            findings.add(
                    Problem.warning(
                            PvCodes.UNPHYSICAL_IDEALITY,
                            block.settings().place(PvFitKeys.CELLS),
                            "The joint model of " + block.title() + " has n = " + Numbers.significant(ideality, 3)
                                    + ", where a junction has 1 to 2. "
                                    + Ideality.miscount(
                                                    model.reference()
                                                            .keyPoints()
                                                            .voc(),
                                                    model.reference().wiring().cells())
                                            .orElse(
                                                    "If cells is right, take it as a description of the data and not of the physics.")));
        }
    }

    void addDetails(Findings findings) {
        findings.add(chart("irradiance", Axis.linear("Irradiance", "W/m2"), Conditions::irradiance));
        findings.add(chart("temperature", Axis.linear("Temperature", "degC"), Conditions::temperature));
        DeSoto.Coefficients coefficients = model.coefficients();
        findings.add(Table.of("coefficients", "Temperature coefficients of the joint model", 1)
                .number("alpha_isc", "%/K", 3, row -> 100 * coefficients.isc())
                .heading("Of Isc")
                .number("beta_voc", "%/K", 3, row -> 100 * coefficients.voc())
                .heading("Of Voc")
                .number("gamma_pmp", "%/K", 3, row -> 100 * coefficients.pmp())
                .heading("Of Pmp")
                .number("m", "", 4, row -> model.gapFactor())
                .heading("Exponent m")
                .build());
        int folds = JointFit.folds(rows.size());
        findings.add(Table.of("validation", "Errors of the joint model", QUANTITIES)
                .note("Model over measured, less 1. Each unseen error is that of a model fitted afresh without "
                        + (folds == rows.size()
                                ? "that measurement."
                                : "its block, one of " + folds + " in the order of the data."))
                .text("quantity", Quantity::name)
                .number("unseen_rms", "%", 2, quantity -> rms(errors(quantity, Row::unseen)))
                .heading("Unseen, RMS")
                .number(
                        "unseen_mean",
                        "%",
                        2,
                        quantity -> Arrays.stream(errors(quantity, Row::unseen))
                                .average()
                                .orElse(Double.NaN))
                .heading("Unseen, mean")
                .number("unseen_worst", "%", 2, quantity -> worst(errors(quantity, Row::unseen)))
                .heading("Unseen, worst")
                .number("fitted_rms", "%", 2, quantity -> rms(errors(quantity, Row::fitted)))
                .heading("Fitted, RMS")
                .build());
        Table.Builder<Row> table = Table.of("predictions", "Each measurement, predicted without it", rows)
                .text("measurement", Row::name)
                .number("irradiance", "W/m2", 4, row -> row.conditions().irradiance())
                .number("temperature", "degC", 4, row -> row.conditions().temperature())
                .number("measured_Pmp", "W", 4, row -> row.measured().pmp())
                .heading("Pmp, measured")
                .number("fitted_Pmp", "W", 4, row -> row.fitted().pmp())
                .heading("Pmp, fitted")
                .number("unseen_Pmp", "W", 4, row -> row.unseen().pmp())
                .heading("Pmp, unseen");
        QUANTITIES.forEach(quantity -> table.number(
                        quantity.name() + "_error", "%", 2, row -> row.error(quantity, row.unseen()))
                .heading("Error in " + quantity.name()));
        findings.add(table.build());
    }

    private Chart chart(String name, Axis x, ToDoubleFunction<Conditions> position) {
        List<Row> drawn = ChartPoints.evenSample(rows.size(), MAX_DOTS)
                .mapToObj(rows::get)
                .toList();
        return new Chart.Xy(
                "Error in power against " + name,
                "Of the joint model, on measurements that it has not seen."
                        + (drawn.size() < rows.size() ? " An even sample of " + drawn.size() + " is drawn." : ""),
                x,
                Axis.linear("Error in Pmp", "%"),
                List.of(Series.points(
                        "measurements",
                        drawn.stream()
                                .map(Row::conditions)
                                .mapToDouble(position)
                                .toArray(),
                        drawn.stream()
                                .mapToDouble(row -> row.error(POWER, row.unseen()))
                                .toArray())));
    }

    /** Of the measurements that show the quantity. */
    private double[] errors(Quantity quantity, Function<Row, KeyPoints> modelled) {
        return rows.stream()
                .filter(row -> !Double.isNaN(quantity.value().applyAsDouble(row.measured())))
                .mapToDouble(row -> row.error(quantity, modelled.apply(row)))
                .toArray();
    }

    private String span(ToDoubleFunction<Conditions> value, String unit) {
        DoubleSummaryStatistics span =
                rows.stream().map(Row::conditions).mapToDouble(value).summaryStatistics();
        return (span.getMin() < span.getMax() ? Numbers.fixed(span.getMin(), 0) + " to " : "")
                + Numbers.fixed(span.getMax(), 0) + " " + unit;
    }

    private static double rms(double[] errors) {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElse(Double.NaN));
    }

    private static double worst(double[] errors) {
        return Arrays.stream(errors).map(Math::abs).max().orElse(Double.NaN);
    }
}
