package org.sunvane.report.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.ui.TextAnchor;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Chart.Sankey.Flow;
import org.sunvane.report.chart.SankeyLayout.Link;
import org.sunvane.report.chart.SankeyLayout.Node;

/** Bands as wide as their flows, between nodes that bear their names and totals. */
final class SankeyPlot extends Diagram {
    private static final long serialVersionUID = 1L;
    private static final double NODE_WIDTH = 8;
    private static final double GAP = 5;
    private static final double OPACITY = 0.6;

    private final String unit;
    private final transient List<Flow> flows;

    SankeyPlot(Chart.Sankey chart) {
        unit = chart.unit();
        flows = chart.flows().stream().filter(flow -> flow.value() > 0).toList();
    }

    @Override
    boolean isEmpty() {
        return flows.isEmpty();
    }

    @Override
    void paint(Pen pen, Rectangle2D area) {
        SankeyLayout layout = new SankeyLayout(flows);
        layout.place(area.getMinY(), area.getHeight(), 2.1 * pen.lineHeight());
        List<List<Node>> columns = layout.columns();
        int last = columns.size() - 1;
        double before = labelWidth(pen, columns.get(0), area);
        double after = labelWidth(pen, columns.get(last), area);
        double left = area.getMinX() + before + 2 * GAP;
        double step = (area.getMaxX() - after - GAP - NODE_WIDTH - left) / last;
        IntToDoubleFunction x = column -> left + column * step;
        List<Node> named = columns.stream()
                .flatMap(List::stream)
                .filter(node -> !node.isPassing)
                .toList();
        named.forEach(node -> node.out.forEach(link -> pen.fill(band(layout, link, x), colour(link.flow()))));
        for (Node node : named) {
            double edge = x.applyAsDouble(node.column);
            double height = Math.max(1, layout.height(node.value()));
            pen.fill(new Rectangle2D.Double(edge, node.top, NODE_WIDTH, height), Theme.INK);
            double middle = node.top + height / 2;
            if (node.column == 0) {
                pen.text(pen.shortened(node.name, before), edge - GAP, middle, TextAnchor.BOTTOM_RIGHT, Theme.INK);
                pen.text(total(node), edge - GAP, middle, TextAnchor.TOP_RIGHT, Theme.MUTED);
            } else if (node.column == last) {
                pen.text(
                        pen.shortened(node.name, after),
                        edge + NODE_WIDTH + GAP,
                        middle,
                        TextAnchor.BOTTOM_LEFT,
                        Theme.INK);
                pen.text(total(node), edge + NODE_WIDTH + GAP, middle, TextAnchor.TOP_LEFT, Theme.MUTED);
            } else {
                labelAbove(pen, node, edge + NODE_WIDTH / 2, 1.2 * step);
            }
        }
    }

    /** On two lines if one is too short, since a number must not be cut. */
    private void labelAbove(Pen pen, Node node, double centre, double room) {
        String whole = node.name + ", " + total(node);
        List<String> lines =
                pen.width(whole) <= room ? List.of(whole) : List.of(total(node), pen.shortened(node.name, room));
        for (int i = 0; i < lines.size(); i++) {
            pen.text(lines.get(i), centre, node.top - 2 - i * pen.lineHeight(), TextAnchor.BOTTOM_CENTER, Theme.INK);
        }
    }

    /** The outline of a whole flow, which starts with this link: out along its top, and back along its foot. */
    private static Path2D band(SankeyLayout layout, Link first, IntToDoubleFunction x) {
        List<Link> links = Stream.iterate(
                        first,
                        link -> link != null,
                        link -> link.to().isPassing ? link.to().out.get(0) : null)
                .toList();
        double width = Math.max(0.5, layout.height(first.flow().value()));
        Path2D band = new Path2D.Double();
        band.moveTo(x.applyAsDouble(first.from().column) + NODE_WIDTH, layout.top(first, first.from()));
        for (Link link : links) {
            curve(
                    band,
                    x.applyAsDouble(link.from().column) + NODE_WIDTH,
                    layout.top(link, link.from()),
                    x.applyAsDouble(link.to().column),
                    layout.top(link, link.to()));
        }
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            curve(
                    band,
                    x.applyAsDouble(link.to().column),
                    layout.top(link, link.to()) + width,
                    x.applyAsDouble(link.from().column) + NODE_WIDTH,
                    layout.top(link, link.from()) + width);
        }
        band.closePath();
        return band;
    }

    private static void curve(Path2D path, double x1, double y1, double x2, double y2) {
        path.lineTo(x1, y1);
        path.curveTo((x1 + x2) / 2, y1, (x1 + x2) / 2, y2, x2, y2);
    }

    private double labelWidth(Pen pen, List<Node> column, Rectangle2D area) {
        return Math.min(
                area.getWidth() / 4, pen.widest(column.stream().flatMap(node -> Stream.of(node.name, total(node)))));
    }

    private String total(Node node) {
        return Pen.show(node.value(), unit);
    }

    private Color colour(Flow flow) {
        int turn = flows.stream().map(Flow::from).distinct().toList().indexOf(flow.from());
        return Theme.faded(Theme.colour(flow.subject(), turn), OPACITY);
    }
}
