package org.sunvane.analysis.radiation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.PlausibleRange;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.station.Records;
import org.sunvane.radiation.station.Screening;

/** Turns an analysis's sites and data into screened daily or monthly records. */
final class StationReader {
    private static final int MAX_YEARS = 500;

    /** [deg] */
    private static final double SAME_LATITUDE = 1;

    private static final double OBSCURED = 9;
    private static final double OVERCAST = 8;

    private static final Map<Element, Variable> VARIABLES = Map.of(
            Element.RADIATION, Variable.GHI,
            Element.SUNSHINE, Variable.SUNSHINE,
            Element.TMAX, Variable.TMAX,
            Element.TMIN, Variable.TMIN,
            Element.CLOUD, Variable.CLOUD_COVER,
            Element.RAIN, Variable.RAIN);

    private final Settings settings;
    private final Context context;
    private final Findings findings;
    private final Set<String> names = new HashSet<>();

    StationReader(Settings settings, Context context, Findings findings) {
        this.settings = settings;
        this.context = context;
        this.findings = findings;
    }

    /** The key of a data block that names an element's column. */
    static String key(Element element) {
        return VARIABLES.get(element).key();
    }

    static Variable variable(Element element) {
        return VARIABLES.get(element);
    }

    Source read(int index) {
        List<Block> blocks = settings.get(RadiationKeys.DATA);
        DataProduct data = context.product(blocks.get(index), DataProduct.class);
        Site site = site(index, data, data.series());
        TimeSeries series = data.series(site);
        String own = settings.has(RadiationKeys.SITE) ? site.name() : data.name();
        String name = names.add(own) ? own : own + "/" + data.name();
        String prefix = blocks.size() > 1 ? name + ": " : "";
        checkLength(data, series.timeline());
        Map<Variable, double[]> columns = columns(series, data.place());
        boolean subDaily = series.step().isSubDaily();

        Map<Variable, double[]> others = others(series);
        Records whole;
        if (subDaily) {
            SubDailyRows.Days days = SubDailyRows.byDay(series, columns, site, data.place(), findings);
            others.replaceAll(days::means);
            whole = days.records();
        } else {
            whole = records(series, columns);
        }
        Records records = withinPeriod(whole, data, series.timeline().typical());
        int skipped = whole.row(records.first());
        others.replaceAll((variable, values) -> Arrays.copyOfRange(values, skipped, skipped + records.size()));
        boolean keep = settings.get(RadiationKeys.SUSPECT) == RadiationKeys.Suspect.KEEP;
        return new Source(
                name,
                prefix,
                data.place(),
                Screening.of(site, records, keep),
                series.timeline().typical(),
                subDaily,
                data.reported(),
                others,
                series.windHeight(),
                (element, row) -> subDaily || !series.has(VARIABLES.get(element))
                        ? data.place()
                        : series.place(VARIABLES.get(element), skipped + row));
    }

    private Site site(int index, DataProduct data, TimeSeries series) {
        if (!settings.has(RadiationKeys.SITE)) {
            return series.site()
                    .orElseThrow(() -> Problem.error(
                                    RadiationCodes.MISSING_SITE,
                                    settings.place(),
                                    "The file of " + data.name()
                                            + " does not say where it was recorded. Declare site here { latitude = ... deg }, and add site = here.")
                            .stop());
        }
        Site site = context.product(settings.get(RadiationKeys.SITE).get(index), Site.class);
        series.site()
                .filter(stated -> Math.abs(stated.latitude() - site.latitude()) > SAME_LATITUDE)
                .ifPresent(stated -> findings.add(Problem.warning(
                        RadiationCodes.OTHER_SITE,
                        settings.place(RadiationKeys.SITE),
                        site.name() + " lies at latitude " + Numbers.show(site.latitude(), "deg") + ", but the file of "
                                + data.name() + " says " + Numbers.show(stated.latitude(), "deg")
                                + ". The site's is used; check that the two belong together.")));
        return site;
    }

    private static void checkLength(DataProduct data, Timeline timeline) {
        int first = timeline.first().getYear();
        int last = timeline.start(timeline.size() - 1).getYear();
        if (last - first >= MAX_YEARS) {
            String message = "The records of " + data.name() + " run from the year " + first + " to " + last
                    + ", and the limit is " + MAX_YEARS
                    + " years. Look for a mistyped date.";
            throw Problem.error(RadiationCodes.RECORD_TOO_LONG, data.place(), message)
                    .stop();
        }
    }

    private Map<Variable, double[]> columns(TimeSeries series, Place place) {
        Map<Variable, double[]> columns = new EnumMap<>(Variable.class);
        series.variables().forEach(variable -> columns.put(variable, series.values(variable)));
        double[] cloud = columns.getOrDefault(Variable.CLOUD_COVER, new double[0]);
        long obscured = Arrays.stream(cloud).filter(oktas -> oktas == OBSCURED).count();
        if (obscured > 0) {
            columns.put(
                    Variable.CLOUD_COVER,
                    Arrays.stream(cloud)
                            .map(oktas -> oktas == OBSCURED ? OVERCAST : oktas)
                            .toArray());
            String message = "A cloud cover of 9, for a sky that could not be seen, counts as 8 oktas in "
                    + Numbers.count(obscured, "row") + ".";
            findings.add(Problem.info(RadiationCodes.OBSCURED_SKY, place, message));
        }
        return columns;
    }

    /** The reader has warned of the impossible values that are left out here. */
    private static Map<Variable, double[]> others(TimeSeries series) {
        Map<Variable, double[]> others = new EnumMap<>(Variable.class);
        for (Variable variable : series.variables()) {
            if (!VARIABLES.containsValue(variable)) {
                PlausibleRange range = PlausibleRange.of(variable, series.step());
                others.put(
                        variable,
                        Arrays.stream(series.values(variable))
                                .map(range::screened)
                                .toArray());
            }
        }
        return others;
    }

    private static Records records(TimeSeries series, Map<Variable, double[]> columns) {
        Map<Element, double[]> values = new EnumMap<>(Element.class);
        VARIABLES.forEach((element, variable) -> {
            if (series.has(variable)) {
                values.put(
                        element,
                        variable.isRadiation() ? series.values(variable, element.unit()) : columns.get(variable));
            }
        });
        LocalDate first = series.timeline().first().toLocalDate();
        boolean longTerm = series.timeline().typical() && first.getMonthValue() - 1 + series.size() <= 12;
        Step step = series.step().isDaily() ? Step.DAILY : longTerm ? Step.CLIMATOLOGY : Step.MONTHLY;
        return new Records(step, first, series.size(), values);
    }

    private Records withinPeriod(Records whole, DataProduct data, boolean typical) {
        if (!settings.has(RadiationKeys.PERIOD)) {
            return whole;
        }
        Range period = settings.get(RadiationKeys.PERIOD);
        Records kept = whole.years((int) period.low(), (int) period.high());
        int first = whole.first().getYear();
        int last = whole.start(whole.size() - 1).getYear();
        Place place = settings.place(RadiationKeys.PERIOD);
        String have = "The records of " + data.name()
                + (typical ? " belong to no particular year" : " run from " + first + " to " + last);
        if (typical || kept.size() == 0) {
            String message = have + ", so none lies in " + settings.text(RadiationKeys.PERIOD)
                    + ". Change or remove the period.";
            throw Problem.error(RadiationCodes.OUTSIDE_RECORD, place, message).stop();
        }
        if (period.low() < first || period.high() > last) {
            findings.add(
                    Problem.info(RadiationCodes.OUTSIDE_RECORD, place, have + ", which is only part of the period."));
        }
        return kept;
    }
}
