package org.sunvane.plant.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;
import org.sunvane.plant.dispatch.Management;
import org.sunvane.plant.dispatch.Simulator;
import org.sunvane.plant.dispatch.Totals;
import org.sunvane.plant.economics.Appraisal;
import org.sunvane.plant.time.Season;

/** Judges designs by a brief. Any number of threads may share one. */
public final class Evaluator {
    /** An unmet share no further than this above the limit is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Brief brief;
    private final Simulator simulator;
    private final double[] weights;
    private final int[] withLoad;

    /** A design with its totals in each scenario, in the order of the brief's. */
    public record Detail(Evaluation evaluation, List<Totals> scenarios) {}

    public Evaluator(Brief brief, Simulator simulator) {
        this.brief = brief;
        this.simulator = simulator;
        double sum = brief.scenarios().stream().mapToDouble(Scenario::weight).sum();
        weights = brief.scenarios().stream()
                .mapToDouble(one -> one.weight() / sum)
                .toArray();
        withLoad = IntStream.range(0, weights.length)
                .filter(i -> brief.scenarios().get(i).hasLoad())
                .toArray();
    }

    /** With the simulator that is quickest for a number of designs. */
    public static Evaluator of(Brief brief, double designs) {
        return new Evaluator(brief, Simulator.forWork(designs * brief.steps()));
    }

    public Brief brief() {
        return brief;
    }

    public Evaluation evaluate(Design design, Progress progress) {
        return evaluate(List.of(design), progress).get(0);
    }

    /** Under energy management this is quickest if designs with the same PV and wind stand together. */
    public List<Evaluation> evaluate(List<Design> designs, Progress progress) {
        return detail(designs, progress).stream().map(Detail::evaluation).toList();
    }

    public List<Detail> detail(List<Design> designs, Progress progress) {
        List<List<Totals>> byScenario = brief.scenarios().stream()
                .map(scenario -> simulate(scenario.conditions(), designs, progress))
                .toList();
        List<Detail> details = new ArrayList<>(designs.size());
        for (int i = 0; i < designs.size(); i++) {
            List<Totals> totals = new ArrayList<>(byScenario.size());
            for (List<Totals> scenario : byScenario) {
                totals.add(scenario.get(i));
            }
            details.add(new Detail(judge(designs.get(i), totals), totals));
        }
        return details;
    }

    /** A design that another evaluator has simulated, whose brief may differ from this one's in money alone. */
    Evaluation judge(Detail simulated) {
        return judge(simulated.evaluation.design(), simulated.scenarios);
    }

    /**
     * J in one scenario; NaN if it has no load. Payback belongs to the plant's whole life, so every scenario takes that
     * of the mean year.
     */
    public double quality(Detail detail, int scenario) {
        return brief.scenarios().get(scenario).hasLoad()
                ? brief.quality()
                        .of(
                                detail.scenarios.get(scenario),
                                detail.evaluation.money().payback())
                : Double.NaN;
    }

    /** J aggregated over the scenarios of a season; NaN if none of them has any load. */
    public double quality(Detail detail, Season season) {
        int[] within = IntStream.of(withLoad)
                .filter(i ->
                        brief.scenarios().get(i).season().filter(season::equals).isPresent())
                .toArray();
        return within.length == 0
                ? Double.NaN
                : quality(within, detail.scenarios, detail.evaluation.money().payback());
    }

    private double quality(int[] scenarios, List<Totals> totals, double payback) {
        double[] qualities = new double[scenarios.length];
        double[] shares = new double[scenarios.length];
        for (int i = 0; i < scenarios.length; i++) {
            qualities[i] = brief.quality().of(totals.get(scenarios[i]), payback);
            shares[i] = weights[scenarios[i]];
        }
        return brief.aggregate().of(qualities, shares);
    }

    private Evaluation judge(Design design, List<Totals> totals) {
        Totals year = Totals.NONE;
        for (int i = 0; i < weights.length; i++) {
            year = year.plus(
                    totals.get(i), weights[i] / brief.scenarios().get(i).years());
        }
        Appraisal money = brief.economics().appraise(design, year);
        double quality = quality(withLoad, totals, money.payback());
        double above = year.unmetShare() - brief.maxUnmet();
        double excess = above > ROUNDING ? above : 0;
        boolean feasible = excess == 0 && (brief.goal() == Goal.COST || Double.isFinite(quality));
        return new Evaluation(design, year, money, quality, excess, feasible);
    }

    private List<Totals> simulate(Conditions conditions, List<Design> designs, Progress progress) {
        List<Totals> totals = new ArrayList<>(simulator.run(conditions, brief.battery(), designs, progress));
        if (brief.management().isEmpty()) {
            return totals;
        }
        for (int first = 0, end = 1; first < designs.size(); first = end++) {
            Design lead = designs.get(first);
            while (end < designs.size()
                    && designs.get(end).pv() == lead.pv()
                    && designs.get(end).wind() == lead.wind()) {
                end++;
            }
            Conditions moved = brief.management()
                    .get()
                    .schedule(conditions, lead, progress)
                    .conditions();
            List<Totals> managed = simulator.run(moved, brief.battery(), designs.subList(first, end), progress);
            for (int i = first; i < end; i++) {
                if (Management.helps(totals.get(i), managed.get(i - first))) {
                    totals.set(i, managed.get(i - first));
                }
            }
        }
        return totals;
    }
}
