package org.sunvane.data.curve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.table.Sites;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Globs;
import org.sunvane.data.text.SizeChecks;

/** Joins the curves of several files, gives each a name of its own, and keeps those that the data block asks for. */
public final class CurveSets {
    private static final int MAX_LISTED = 12;

    private CurveSets() {}

    public static List<MeasuredCurve> join(List<Contents> parts, List<Path> files, Settings settings) {
        List<MeasuredCurve> all = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            String stem = Sites.stem(files.get(i));
            for (MeasuredCurve curve : ((Contents.Curves) parts.get(i)).curves()) {
                String base =
                        curve.name().isEmpty() ? stem : files.size() > 1 ? stem + " " + curve.name() : curve.name();
                String name = base;
                while (!names.add(name)) {
                    name = base + " (" + (repeats.merge(base, 1, Integer::sum) + 1) + ")";
                }
                all.add(new MeasuredCurve(
                        name,
                        curve.voltage(),
                        curve.current(),
                        curve.dark(),
                        curve.perSquareCentimetre(),
                        curve.conditions(),
                        curve.place(),
                        curve.descending()));
            }
            SizeChecks.checkCurves(all.size(), Place.of(files.get(i)));
        }
        return settings.find(DataKeys.CURVES).map(wanted -> chosen(all, wanted)).orElse(all);
    }

    private static List<MeasuredCurve> chosen(List<MeasuredCurve> all, List<Located<String>> wanted) {
        for (Located<String> pattern : wanted) {
            if (all.stream().noneMatch(curve -> fits(pattern, curve))) {
                throw Problem.error(
                                DataCodes.UNKNOWN_CURVE,
                                pattern.place(),
                                "No curve is named " + Cells.quote(pattern.value()) + ". The names are "
                                        + all.stream()
                                                .limit(MAX_LISTED)
                                                .map(curve -> Cells.quote(curve.name()))
                                                .collect(Collectors.joining(", "))
                                        + (all.size() > MAX_LISTED ? " and more." : "."))
                        .stop();
            }
        }
        return all.stream()
                .filter(curve -> wanted.stream().anyMatch(pattern -> fits(pattern, curve)))
                .toList();
    }

    private static boolean fits(Located<String> pattern, MeasuredCurve curve) {
        return Globs.fitsIgnoringCase(pattern.value(), curve.name());
    }
}
