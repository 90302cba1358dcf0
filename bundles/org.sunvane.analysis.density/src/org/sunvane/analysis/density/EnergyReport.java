package org.sunvane.analysis.density;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.wind.TurbineKeys;
import org.sunvane.analysis.wind.TurbineWording;
import org.sunvane.atmosphere.Air;
import org.sunvane.atmosphere.CurveTurbine;
import org.sunvane.atmosphere.Turbine;
import org.sunvane.atmosphere.wind.AnnualEnergyProduction;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Settings;

/**
 * Presents the turbines' curves and yearly energy.
 *
 * @param energies one for each hub, or none if there is no wind
 */
record EnergyReport(Settings settings, List<LevelResult> hubs, List<HubEnergy> energies, Findings findings) {
    private static final int CHARTED_MACHINES = 4;
    private static final int CURVE_STEPS = 120;
    private static final double TABLE_STEP = 0.5;
    private static final double MAX_SPEED_SHOWN = 100;

    private record CurveRow(LevelResult hub, double wind) {
        double power(double density) {
            return hub.turbine().orElseThrow().power(wind, density);
        }
    }

    void headline() {
        if (energies.isEmpty()) {
            return;
        }
        List<HubEnergy> built = built();
        double energy = built.stream().mapToDouble(one -> one.aep().energy()).sum();
        double standard =
                built.stream().mapToDouble(one -> one.aep().standardEnergy()).sum();
        double capacityFactor = energy
                / HOURS_PER_YEAR
                / built.stream()
                        .mapToDouble(one -> one.aep().turbine().ratedPower())
                        .sum();
        String subject = built.size() > 1
                ? "The " + built.size() + " turbines make "
                : (isFarm()
                                ? "Turbine " + built.get(0).hub().level().name()
                                : "At a hub of " + built.get(0).hub().level().name() + " the turbine")
                        + " makes ";
        String comparison = energy > 0 && standard > 0 ? AirReport.against(energy, standard) : "against";
        findings.say(subject + energy(energy) + " a year, " + comparison + " the "
                + energy(standard) + " that assuming 1.225 kg/m³ would give. The capacity factor is "
                + Numbers.percent(capacityFactor) + ".");
        findings.add(Figure.of("yearly_energy", "Yearly energy", energy, "kWh")
                .withNote("gross AEP, before wakes and other losses"));
        findings.add(Figure.of("energy_in_standard_air", "Energy in standard air", standard, "kWh")
                .withNote("assuming 1.225 kg/m³"));
        findings.add(Figure.of("capacity_factor", "Capacity factor", 100 * capacityFactor, "%")
                .withDigits(3));
    }

    void details(boolean airHasMonths) {
        if (hubs.isEmpty()) {
            return;
        }
        List<LevelResult> machines = machines();
        for (LevelResult hub : machines.subList(0, Math.min(CHARTED_MACHINES, machines.size()))) {
            findings.say((machines.size() > 1 ? hub.level().name() + ": " : "")
                    + TurbineWording.describe(hub.turbine().orElseThrow()));
            findings.add(curveChart(hub));
        }
        if (energies.isEmpty()) {
            findings.add(Problem.info(
                    DensityCodes.NO_WIND,
                    settings.place(),
                    "There is no wind to give a yearly energy. Add wind = and a mean speed or a data block."));
        } else {
            findings.add(energyTable());
            if (airHasMonths || energies.get(0).wind().timeline().isPresent()) {
                findings.add(monthChart());
            }
            energies.stream().filter(row -> machines.contains(row.hub())).forEach(this::checkCurveEnd);
        }
        findings.add(curveTable());
    }

    private static String energy(double kilowattHours) {
        return kilowattHours < 1e6
                ? Numbers.grouped(kilowattHours) + " kWh"
                : Numbers.grouped(kilowattHours / 1000) + " MWh";
    }

    private boolean isFarm() {
        return !settings.sections(Level.TURBINE).isEmpty();
    }

    /** Turbine blocks stand side by side, whereas heights are alternatives for one turbine. */
    private List<HubEnergy> built() {
        return isFarm() ? energies : energies.subList(0, 1);
    }

    /** The first hub of each machine. */
    private List<LevelResult> machines() {
        List<LevelResult> firsts = new ArrayList<>();
        for (LevelResult hub : hubs) {
            if (firsts.stream()
                    .noneMatch(
                            first -> first.level().machine().equals(hub.level().machine())
                                    || first.turbine().equals(hub.turbine()))) {
                firsts.add(hub);
            }
        }
        return firsts;
    }

    private Table energyTable() {
        return Table.of("energy", "Yearly energy", energies)
                .note(
                        "For 365 days, before wakes and other losses. standard_energy assumes 1.225 kg/m³; difference is what the site's air adds to it.")
                .text("name", row -> row.hub().level().name())
                .number("hub", "m", row -> row.hub().level().height())
                .heading("Hub height")
                .number("wind", "m/s", 3, row -> row.hub().wind())
                .number("density", "kg/m3", 4, row -> row.hub().density())
                .number("rated_power", "kW", 4, row -> row.aep().turbine().ratedPower())
                .number("energy", "kWh", 4, row -> row.aep().energy())
                .heading("Gross AEP")
                .number("capacity_factor", "%", 3, row -> 100 * row.aep().capacityFactor())
                .number("standard_energy", "kWh", 4, row -> row.aep().standardEnergy())
                .heading("Energy at 1.225 kg/m³")
                .number(
                        "difference",
                        "%",
                        2,
                        row -> row.aep().standardEnergy() > 0
                                ? 100 * (row.aep().energy() / row.aep().standardEnergy() - 1)
                                : Double.NaN)
                .build();
    }

    private Chart monthChart() {
        return new Chart.Categories(
                "Energy by month",
                "",
                Chart.Categories.Layout.BARS,
                Months.SHORT_NAMES,
                Axis.linear("Energy", "kWh"),
                List.of(
                        monthly("in the site's air", AnnualEnergyProduction::power),
                        monthly("at 1.225 kg/m³", AnnualEnergyProduction::standardPower)));
    }

    private Chart.Values monthly(String name, Function<AnnualEnergyProduction, MonthlyMean> power) {
        return new Chart.Values(
                name,
                IntStream.range(0, MonthlyMean.MONTHS)
                        .mapToDouble(month -> MonthlyMean.hours(month)
                                * built().stream()
                                        .mapToDouble(
                                                one -> power.apply(one.aep()).month(month))
                                        .sum())
                        .toArray());
    }

    private Table curveTable() {
        List<CurveRow> rows = hubs.stream()
                .flatMap(hub -> IntStream.rangeClosed(0, (int) Math.ceil(stop(hub) / TABLE_STEP))
                        .mapToObj(i -> new CurveRow(hub, i * TABLE_STEP)))
                .toList();
        return Table.of("power_curves", "The corrected power curves", rows)
                .note("At each hub's yearly mean density, and at 1.225 kg/m³.")
                .text("name", row -> row.hub().level().name())
                .number("wind", "m/s", CurveRow::wind)
                .number("power", "kW", 4, row -> row.power(row.hub().density()))
                .number("standard_power", "kW", 4, row -> row.power(Air.STANDARD_DENSITY))
                .heading("Power at 1.225 kg/m³")
                .build();
    }

    private static Chart curveChart(LevelResult hub) {
        return new Chart.Xy(
                "Power curve: " + hub.level().name(),
                "At the hub's yearly mean density.",
                Axis.linear("Wind at the hub", "m/s"),
                Axis.linear("Power", "kW"),
                List.of(
                        curve(hub, hub.density(), Series.Style.LINE, "in the site's air"),
                        curve(hub, Air.STANDARD_DENSITY, Series.Style.DASHED, "at 1.225 kg/m³")));
    }

    private static Series curve(LevelResult hub, double density, Series.Style style, String name) {
        Turbine turbine = hub.turbine().orElseThrow();
        double end = 1.05 * stop(hub);
        double[] speeds = DoubleStream.concat(
                        IntStream.rangeClosed(0, CURVE_STEPS).mapToDouble(i -> end * i / CURVE_STEPS),
                        Arrays.stream(turbine.knots(density)).flatMap(knot -> DoubleStream.of(knot, Math.nextUp(knot))))
                .filter(speed -> speed <= end)
                .sorted()
                .toArray();
        return new Series(
                name,
                style,
                speeds,
                Arrays.stream(speeds)
                        .map(speed -> turbine.power(speed, density))
                        .toArray());
    }

    /** The speed above which the turbine stands still in either air [m/s]. */
    private static double stop(LevelResult hub) {
        Turbine turbine = hub.turbine().orElseThrow();
        double last = DoubleStream.of(hub.density(), Air.STANDARD_DENSITY)
                .flatMap(density -> Arrays.stream(turbine.knots(density)))
                .max()
                .orElseThrow();
        return Math.min(MAX_SPEED_SHOWN, last);
    }

    private void checkCurveEnd(HubEnergy row) {
        if (row.aep().turbine() instanceof CurveTurbine curve && curve.cutOut().isEmpty()) {
            Level level = row.hub().level();
            double last = curve.powers()[curve.powers().length - 1];
            double hours = HOURS_PER_YEAR
                    * row.wind()
                            .climate()
                            .above(
                                    curve.lastSpeed(row.hub().density()),
                                    row.wind().factor());
            if (last > 0 && hours >= 1) {
                String message = "The curve ends at " + Numbers.show(last, "kW") + ", and at " + level.name()
                        + " the wind is past its end for about "
                        + Numbers.grouped(hours)
                        + " h a year, which count as zero. If the turbine runs on, set cut_out: that adds up to "
                        + Numbers.grouped(hours * last) + " kWh. If it stops there, write cut_out = "
                        + Numbers.show(curve.lastSpeed(curve.referenceDensity()), "m/s")
                        + ", so that the end does not move with the density.";
                boolean matters = hours * last > 0.02 * row.aep().energy();
                Place place = level.machine().orElseThrow().place(TurbineKeys.CURVE);
                findings.add(
                        matters
                                ? Problem.warning(DensityCodes.WIND_PAST_CURVE, place, message)
                                : Problem.info(DensityCodes.WIND_PAST_CURVE, place, message));
            }
        }
    }
}
