package org.sunvane.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Table;
import org.sunvane.ui.pane.Item;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Icon;

/**
 * A line of the Results view.
 *
 * @param value a figure's value, shown after the label; or empty
 * @param aside quiet text at the end of the line; or empty
 * @param details the whole story, for below the tree
 * @param place where a double click leads
 * @param items what the other views show while this is selected
 */
record Node(
        ImageDescriptor icon,
        String label,
        String value,
        String aside,
        String details,
        Place place,
        List<Item> items,
        List<Node> children) {

    /** More charts or tables than this go into a folder, so that they do not push the next analysis out of sight. */
    private static final int MAX_LOOSE = 2;

    static Node of(AnalysisResult analysis, Path folder) {
        List<Node> children = Stream.of(
                        analysis.shownFigures().stream().map(figure -> of(figure, analysis)),
                        analysis.notices().stream().map(notice -> of(notice, folder)),
                        group("Charts", analysis.charts().size(), index -> chart(analysis, index)),
                        group("Tables", analysis.shownTables().size(), index -> table(analysis, index)))
                .flatMap(nodes -> nodes)
                .toList();
        String notices = analysis.notices().isEmpty()
                ? ""
                : ", " + Numbers.count(analysis.notices().size(), "notice");
        return new Node(
                Icon.ANALYSIS.descriptor(),
                analysis.name(),
                "",
                analysis.kind() + notices + mark(analysis),
                (analysis.status().reason() + "\n\n" + String.join("\n\n", analysis.findings())).strip(),
                analysis.place(),
                List.of(new Item(Item.Kind.CHART, analysis.name(), 0), new Item(Item.Kind.TABLE, analysis.name(), 0)),
                children);
    }

    static Node of(Problem problem, Path folder) {
        String image = Controls.imageKey(problem.severity());
        String where = problem.place().isKnown() ? problem.place().describe(folder) + " " : "";
        return new Node(
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image),
                problem.message(),
                "",
                "",
                problem.message() + "\n\n" + where + "[" + problem.code() + "]",
                problem.place(),
                List.of(),
                List.of());
    }

    private static String mark(AnalysisResult analysis) {
        return switch (analysis.status().state()) {
            case CURRENT -> "";
            case STALE -> ", stale";
            case FAILED -> ", failed";
        };
    }

    private static Node of(Figure figure, AnalysisResult analysis) {
        String details = figure.label() + ": " + figure.text() + "\n\n" + figure.note();
        return new Node(
                Icon.FIGURE.descriptor(),
                figure.label(),
                figure.text(),
                "",
                details.strip(),
                analysis.place(),
                List.of(),
                List.of());
    }

    private static Stream<Node> group(String label, int count, IntFunction<Node> leaf) {
        List<Node> leaves = IntStream.range(0, count).mapToObj(leaf).toList();
        if (count <= MAX_LOOSE) {
            return leaves.stream();
        }
        Node first = leaves.get(0);
        String titles = leaves.stream().map(Node::label).collect(Collectors.joining("\n"));
        return Stream.of(
                new Node(first.icon(), label, "", Integer.toString(count), titles, first.place(), List.of(), leaves));
    }

    private static Node chart(AnalysisResult analysis, int index) {
        Chart chart = analysis.charts().get(index);
        Item item = new Item(Item.Kind.CHART, analysis.name(), index);
        return leaf(Icon.CHART, chart.title(), "", chart.note(), analysis.place(), item);
    }

    private static Node table(AnalysisResult analysis, int index) {
        Table table = analysis.shownTables().get(index);
        Item item = new Item(Item.Kind.TABLE, analysis.name(), index);
        return leaf(
                Icon.TABLE, table.title(), Numbers.count(table.rows(), "row"), table.note(), analysis.place(), item);
    }

    private static Node leaf(Icon icon, String title, String aside, String note, Place place, Item item) {
        String details = (title + "\n\n" + note).strip();
        return new Node(icon.descriptor(), title, "", aside, details, place, List.of(item), List.of());
    }

    /** Only an analysis has both lines below it and items of its own. */
    boolean isAnalysis() {
        return !children.isEmpty() && !items.isEmpty();
    }

    /** The line as text, for the clipboard. */
    String text() {
        return value.isEmpty() ? label : label + "\t" + value;
    }
}
