package org.sunvane.report.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.report.table.ResultPaths;

/** A table or a chart of a result, with a name to ask for it by: {@code ANALYSIS/ID}. */
public sealed interface Exhibit {
    /** @param id the table's own */
    record OfTable(AnalysisResult analysis, String id, Table table) implements Exhibit {
        @Override
        public String title() {
            return table.title();
        }
    }

    /** @param id made from the title, and unlike that of any table */
    record OfChart(AnalysisResult analysis, String id, Chart chart) implements Exhibit {
        @Override
        public String title() {
            return chart.title();
        }

        @Override
        public Table table() {
            return ChartData.of(chart);
        }
    }

    AnalysisResult analysis();

    String id();

    String title();

    /** The table, or the chart's data. */
    Table table();

    default String name() {
        return analysis().name() + "/" + id();
    }

    /** A file name, with no extension, that LaTeX and every system take. */
    default String stem() {
        return ResultPaths.folder(analysis().name()) + "-" + id();
    }

    /** An analysis's tables, then its charts. */
    static List<Exhibit> of(AnalysisResult analysis) {
        List<Exhibit> exhibits = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Table table : analysis.tables()) {
            taken.add(table.id());
            exhibits.add(new OfTable(analysis, table.id(), table));
        }
        for (Chart chart : analysis.charts()) {
            String words = Normalizer.normalize(chart.title(), Normalizer.Form.NFKD)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\p{M}'’]", "")
                    .replaceAll("[^a-z0-9]+", " ")
                    .replaceFirst("^(.{1,60})( .*)?$|^(.{60}).*", "$1$3")
                    .strip();
            String plain = words.isEmpty() ? "chart" : words.replace(' ', '_');
            String id = plain;
            for (int n = 2; !taken.add(id); n++) {
                id = plain + "_" + n;
            }
            exhibits.add(new OfChart(analysis, id, chart));
        }
        return exhibits;
    }

    /**
     * The exhibit of that name, or all of the analysis of that name.
     *
     * @throws org.sunvane.core.problem.ProblemException if there is neither
     */
    static List<Exhibit> find(StudyResult result, String name) {
        String owner = name.replaceFirst("/[^/]*$", "");
        Optional<AnalysisResult> analysis = result.analyses().stream()
                .filter(one -> one.name().equals(owner))
                .findFirst();
        if (analysis.isEmpty()) {
            List<String> known =
                    result.analyses().stream().map(AnalysisResult::name).toList();
            throw Names.unknown(
                            ExportCodes.UNKNOWN_EXHIBIT,
                            Place.NOWHERE,
                            "The results have no analysis called '" + owner + "'.",
                            owner,
                            known)
                    .stop();
        }
        List<Exhibit> all = of(analysis.get());
        List<Exhibit> named =
                all.stream().filter(exhibit -> exhibit.name().equals(name)).toList();
        if (!name.equals(owner) && named.isEmpty()) {
            List<String> known = all.stream().map(Exhibit::name).toList();
            throw Names.unknown(
                            ExportCodes.UNKNOWN_EXHIBIT,
                            Place.NOWHERE,
                            "The results have no table or chart '" + name + "'.",
                            name,
                            known)
                    .stop();
        }
        return name.equals(owner) ? all : named;
    }
}
