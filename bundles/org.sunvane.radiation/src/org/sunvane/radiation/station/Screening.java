package org.sunvane.radiation.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.sunvane.core.geo.Site;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.model.Predictor;

/**
 * Quality control: a station with its faulty values taken out, and the faults. Only the faulty value goes; the rest of
 * its row stays.
 */
public record Screening(Station station, List<Fault> faults) {
    /** Radiation that twilight can give, or that a record can round to zero [MJ/m²/d]. */
    private static final double TWILIGHT = 1;

    private static final double COLDEST = -90;
    private static final double HOTTEST = 60;
    private static final double OVERCAST = 8;

    public Screening {
        faults = List.copyOf(faults);
    }

    /** @param keepSuspect whether radiation that lags or drifts is only reported, and stays in */
    public static Screening of(Site site, Records records, boolean keepSuspect) {
        List<Fault> faults = new ArrayList<>(absent(records));
        Station possible = without(new Station(site, records), Screening::impossible, faults);
        Station inStep = without(possible, Consistency::lags, faults);
        Station steady = without(inStep, Consistency::drifts, faults);
        return new Screening(keepSuspect ? possible : steady, faults);
    }

    public List<Fault> faults(Check check) {
        return faults.stream().filter(fault -> fault.check() == check).toList();
    }

    private static Station without(Station station, Function<Station, List<Fault>> test, List<Fault> all) {
        List<Fault> found = test.apply(station);
        all.addAll(found);
        Map<Element, double[]> changed = new EnumMap<>(Element.class);
        for (Fault fault : found) {
            double[] values = changed.computeIfAbsent(
                    fault.element(),
                    element -> station.records().values(element).clone());
            Arrays.fill(values, fault.from(), fault.to(), Double.NaN);
        }
        Records records = station.records();
        for (Map.Entry<Element, double[]> column : changed.entrySet()) {
            records = records.with(column.getKey(), column.getValue());
        }
        return found.isEmpty() ? station : new Station(station.site(), records);
    }

    private static List<Fault> absent(Records records) {
        BitSet empty = new BitSet();
        empty.set(0, records.size());
        for (double[] column : records.columns().values()) {
            for (int row = 0; row < column.length; row++) {
                if (!Double.isNaN(column[row])) {
                    empty.clear(row);
                }
            }
        }
        List<Fault> faults = new ArrayList<>();
        for (int from = empty.nextSetBit(0); from >= 0; from = empty.nextSetBit(empty.nextClearBit(from))) {
            faults.add(
                    new Fault(Check.ABSENT, Element.RADIATION, from, empty.nextClearBit(from), Double.NaN, Double.NaN));
        }
        return faults;
    }

    private static List<Fault> impossible(Station station) {
        Records records = station.records();
        Points all = station.points(records.step(), Set.of());
        double[] extraterrestrial = all.values(Predictor.EXTRATERRESTRIAL);
        double[] dayLength = all.values(Predictor.DAY_LENGTH);
        double[] low = records.values(Element.TMIN);
        Limits limits = new Limits(records, new ArrayList<>());
        limits.atLeast(
                Check.RADIATION_NOT_POSITIVE,
                Element.RADIATION,
                row -> extraterrestrial[row] > TWILIGHT ? Double.MIN_VALUE : 0);
        limits.atMost(
                Check.RADIATION_ABOVE_EXTRATERRESTRIAL,
                Element.RADIATION,
                row -> extraterrestrial[row] > 0 ? extraterrestrial[row] : TWILIGHT);
        limits.atLeast(Check.SUNSHINE_NEGATIVE, Element.SUNSHINE, row -> 0);
        limits.atMost(Check.SUNSHINE_ABOVE_DAY_LENGTH, Element.SUNSHINE, row -> dayLength[row]);
        for (Element element : List.of(Element.TMAX, Element.TMIN)) {
            limits.atLeast(Check.TEMPERATURE_IMPOSSIBLE, element, row -> COLDEST);
            limits.atMost(Check.TEMPERATURE_IMPOSSIBLE, element, row -> HOTTEST);
        }
        limits.atLeast(Check.TEMPERATURES_REVERSED, Element.TMAX, row -> low[row]);
        limits.atLeast(Check.CLOUD_IMPOSSIBLE, Element.CLOUD, row -> 0);
        limits.atMost(Check.CLOUD_IMPOSSIBLE, Element.CLOUD, row -> OVERCAST);
        limits.atLeast(Check.RAIN_NEGATIVE, Element.RAIN, row -> 0);
        return limits.faults();
    }

    /** Gathers the values that pass a limit. */
    private record Limits(Records records, List<Fault> faults) {
        void atLeast(Check check, Element element, IntToDoubleFunction limit) {
            test(check, element, limit, -1);
        }

        void atMost(Check check, Element element, IntToDoubleFunction limit) {
            test(check, element, limit, 1);
        }

        private void test(Check check, Element element, IntToDoubleFunction limit, int side) {
            double[] values = records.values(element);
            for (int row = 0; row < values.length; row++) {
                if (side * values[row] > side * limit.applyAsDouble(row)) {
                    faults.add(new Fault(check, element, row, row + 1, values[row], limit.applyAsDouble(row)));
                }
            }
        }
    }
}
