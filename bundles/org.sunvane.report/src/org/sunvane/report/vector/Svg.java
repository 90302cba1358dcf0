package org.sunvane.report.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Writes a picture as SVG that stands alone or in a page. Its texts stay text, to be searched and copied. */
public final class Svg implements Surface {
    private static final List<String> CAPS = List.of("butt", "round", "square");
    private static final List<String> JOINS = List.of("miter", "round", "bevel");

    /** The letter and the count of coordinates of each of {@link PathIterator}'s kinds of segment. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    /**
     * What the root element says.
     *
     * @param id starts every id inside, so that several pictures can share a page
     * @param label what a screen reader says for it
     * @param fonts as CSS lists them; all are as wide as the one by which the texts were placed
     * @param width with its unit, such as "90mm"; as is the height
     */
    public record Root(String id, String label, String fonts, String width, String height) {}

    private final StringBuilder svg = new StringBuilder();
    private final Map<String, String> clips = new HashMap<>();
    private final String id;
    private final Rectangle2D whole;
    private String clip = "";

    private Svg(String id, Rectangle2D whole) {
        this.id = id;
        this.whole = whole;
    }

    /** @param whole the picture's coordinates, from the origin */
    public static String of(Root root, Rectangle2D whole, Consumer<Graphics2D> drawing) {
        Svg picture = new Svg(root.id(), whole);
        StringBuilder svg = picture.svg;
        svg.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\"");
        picture.attribute("width", root.width()).attribute("height", root.height());
        Coordinates.append(
                        Coordinates.append(svg.append(" viewBox=\"0 0 "), whole.getWidth())
                                .append(' '),
                        whole.getHeight())
                .append('"');
        picture.attribute("aria-label", root.label()).attribute("font-family", root.fonts());
        svg.append('>');
        drawing.accept(new SurfaceGraphics(picture));
        picture.clip(Optional.empty());
        return svg.append("</svg>").toString();
    }

    @Override
    public void clip(Optional<Shape> region) {
        String outline = region.filter(shape -> !shape.contains(1, 1, whole.getWidth() - 2, whole.getHeight() - 2))
                .map(shape -> outline(new StringBuilder(), shape).toString())
                .orElse("");
        if (outline.equals(clip)) {
            return;
        }
        svg.append(clip.isEmpty() ? "" : "</g>");
        clip = outline;
        if (!outline.isEmpty()) {
            if (clips.putIfAbsent(outline, id + "-clip" + clips.size()) == null) {
                svg.append("<clipPath id=\"" + clips.get(outline) + "\"><path d=\"" + outline + "\"/></clipPath>");
            }
            svg.append("<g clip-path=\"url(#" + clips.get(outline) + ")\">");
        }
    }

    @Override
    public void fill(Shape shape, Color colour) {
        shape(shape).paint("fill", colour);
        svg.append("/>");
    }

    @Override
    public void stroke(Shape shape, BasicStroke stroke, Color colour) {
        shape(shape).attribute("fill", "none").paint("stroke", colour);
        if (stroke.getLineWidth() != 1) {
            number("stroke-width", stroke.getLineWidth());
        }
        if (stroke.getEndCap() != BasicStroke.CAP_BUTT) {
            attribute("stroke-linecap", CAPS.get(stroke.getEndCap()));
        }
        if (stroke.getLineJoin() != BasicStroke.JOIN_MITER) {
            attribute("stroke-linejoin", JOINS.get(stroke.getLineJoin()));
        }
        if (stroke.getDashArray() != null) {
            StringBuilder dashes = new StringBuilder();
            for (float length : stroke.getDashArray()) {
                Coordinates.append(dashes, length).append(' ');
            }
            attribute("stroke-dasharray", dashes.toString().strip());
        }
        svg.append("/>");
    }

    @Override
    public void text(String text, Font font, AffineTransform placement, Color colour) {
        svg.append("<text");
        if ((placement.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0) {
            number("x", placement.getTranslateX()).number("y", placement.getTranslateY());
        } else {
            transform(placement);
        }
        number("font-size", font.getSize2D()).paint("fill", colour);
        svg.append(font.isBold() ? " font-weight=\"bold\"" : "")
                .append(font.isItalic() ? " font-style=\"italic\"" : "");
        svg.append(text.contains("  ") || text.startsWith(" ") ? " xml:space=\"preserve\">" : ">");
        escape(text);
        svg.append("</text>");
    }

    @Override
    public void image(BufferedImage image, AffineTransform placement) {
        svg.append("<image image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"");
        number("width", image.getWidth()).number("height", image.getHeight()).transform(placement);
        svg.append(" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.of(image, OptionalDouble.empty())))
                .append("\"/>");
    }

    /** Opens the element for a shape. A mark that is a circle takes a fifth of the room of its path. */
    private Svg shape(Shape shape) {
        if (isCircle(shape)) {
            Rectangle2D box = shape.getBounds2D();
            svg.append("<circle");
            return number("cx", box.getCenterX()).number("cy", box.getCenterY()).number("r", box.getWidth() / 2);
        }
        outline(svg.append("<path d=\""), shape).append('"');
        return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD
                ? attribute("fill-rule", "evenodd")
                : this;
    }

    /** Whether the outline is four curves, each from the middle of one side of a square to that of the next. */
    private static boolean isCircle(Shape shape) {
        double[] segment = new double[6];
        double[] x = new double[4];
        double[] y = new double[4];
        PathIterator path = shape.getPathIterator(null);
        for (int i = -1; i < x.length; i++, path.next()) {
            if (path.isDone()
                    || path.currentSegment(segment) != (i < 0 ? PathIterator.SEG_MOVETO : PathIterator.SEG_CUBICTO)) {
                return false;
            }
            x[Math.max(0, i)] = segment[4];
            y[Math.max(0, i)] = segment[5];
        }
        if (!path.isDone() && path.currentSegment(segment) == PathIterator.SEG_CLOSE) {
            path.next();
        }
        double misfit =
                Math.abs(x[0] - x[2]) + Math.abs(y[1] - y[3]) + Math.abs(Math.abs(y[0] - y[2]) - Math.abs(x[1] - x[3]));
        return path.isDone() && misfit < 1e-3;
    }

    private static StringBuilder outline(StringBuilder data, Shape shape) {
        double[] segment = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(segment);
            data.append(COMMANDS.charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                Coordinates.append(i == 0 ? data : data.append(' '), segment[i]);
            }
        }
        return data;
    }

    private void transform(AffineTransform transform) {
        double[] matrix = new double[6];
        transform.getMatrix(matrix);
        svg.append(" transform=\"matrix(");
        for (int i = 0; i < matrix.length; i++) {
            Coordinates.appendFactor(svg, matrix[i]).append(i < matrix.length - 1 ? " " : ")\"");
        }
    }

    private void paint(String property, Color colour) {
        svg.append(' ')
                .append(property)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(colour.getRGB(), 6))
                .append('"');
        if (colour.getAlpha() < 255) {
            number(property + "-opacity", colour.getAlpha() / 255.0);
        }
    }

    private Svg number(String name, double value) {
        Coordinates.append(svg.append(' ').append(name).append("=\""), value).append('"');
        return this;
    }

    private Svg attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"");
        escape(value);
        svg.append('"');
        return this;
    }

    private void escape(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> svg.append("&lt;");
                case '>' -> svg.append("&gt;");
                case '&' -> svg.append("&amp;");
                case '"' -> svg.append("&quot;");
                // XML has no way to write control characters, or half of a surrogate pair.
                default ->
                    svg.appendCodePoint(c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF ? ' ' : c);
            }
        });
    }
}
