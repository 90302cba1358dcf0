package org.sunvane.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;

/** A horizontal axis of categories, whose labels slant at any size of chart where level ones would touch. */
final class SlantingAxis extends CategoryAxis {
    private static final long serialVersionUID = 1L;
    private static final double MIN_GAP = 3;
    private static final CategoryLabelPositions SLANTED =
            CategoryLabelPositions.createUpRotationLabelPositions(Math.PI / 5);

    private final transient List<String> names;

    SlantingAxis(List<String> names) {
        this.names = names;
    }

    /** The plot has given the axis of values its room before this. */
    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        double width =
                (area.getWidth() - space.getLeft() - space.getRight()) * (1 - getLowerMargin() - getUpperMargin());
        double room = width / Math.max(1, names.size()) - MIN_GAP;
        Pen pen = new Pen(graphics, getTickLabelFont());
        boolean level = pen.widest(names.stream().flatMap(name -> Stream.of(name.split(" ")))) <= room
                && pen.widest(names.stream()) <= 1.5 * room;
        setCategoryLabelPositions(level ? CategoryLabelPositions.STANDARD : SLANTED);
        // A share of a bar's width for level labels, and of the plot's height for slanted ones.
        setMaximumCategoryLabelWidthRatio(level ? (float) (1 / (1 - getCategoryMargin())) : 0.6f);
        return super.reserveSpace(graphics, plot, area, edge, space);
    }
}
