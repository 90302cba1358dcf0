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
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a picture as a PDF of one page. Its texts stay text, in embedded fonts. It holds no date, so it is repeatable. */
public final class Pdf implements Surface {
    /** Viewers smooth an image that has fewer pixels than this across, which would blur a heat map's cells. */
    private static final int SHARP_PIXELS = 1200;

    private final PdfFile file = new PdfFile();
    private final StringBuilder page = new StringBuilder();
    private final List<Type1Font> fonts = new ArrayList<>();
    private final List<String> images = new ArrayList<>();
    private final Set<Integer> alphas = new TreeSet<>();

    private Pdf() {}

    /**
     * @param whole the picture's coordinates, from the origin
     * @param pointsPerUnit the size of one of those on the page, in 1/72 inch
     */
    public static byte[] of(String title, Rectangle2D whole, double pointsPerUnit, Consumer<Graphics2D> drawing) {
        Pdf pdf = new Pdf();
        double height = whole.getHeight() * pointsPerUnit;
        pdf.matrix(new AffineTransform(pointsPerUnit, 0, 0, -pointsPerUnit, 0, height))
                .append("cm q\n");
        drawing.accept(new SurfaceGraphics(pdf));
        pdf.page.append("Q\n");
        StringBuilder box = Coordinates.append(
                Coordinates.append(new StringBuilder("0 0 "), whole.getWidth() * pointsPerUnit)
                        .append(' '),
                height);
        return pdf.finish(title, box.toString());
    }

    @Override
    public void clip(Optional<Shape> region) {
        page.append("Q q\n");
        region.ifPresent(shape -> outline(shape).append("W n\n"));
    }

    @Override
    public void fill(Shape shape, Color colour) {
        paint(colour, "rg");
        outline(shape)
                .append(shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? "f*\n" : "f\n");
    }

    @Override
    public void stroke(Shape shape, BasicStroke stroke, Color colour) {
        paint(colour, "RG");
        number(stroke.getLineWidth()).append("w " + stroke.getEndCap() + " J " + stroke.getLineJoin() + " j [");
        for (float length : stroke.getDashArray() == null ? new float[0] : stroke.getDashArray()) {
            number(length);
        }
        page.append("] 0 d\n");
        outline(shape).append("S\n");
    }

    @Override
    public void text(String text, Font font, AffineTransform placement, Color colour) {
        paint(colour, "rg");
        AffineTransform upright = new AffineTransform(placement);
        upright.scale(1, -1);
        page.append("BT ");
        matrix(upright).append("Tm");
        int current = -1;
        for (int character :
                text.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray()) {
            int index = subset(font, character);
            if (index != current) {
                page.append(current < 0 ? "" : "> Tj").append(" /F" + index + " ");
                number(font.getSize2D()).append("Tf <");
                current = index;
            }
            page.append(HexFormat.of().toHexDigits((byte) fonts.get(index).code(character)));
        }
        page.append(current < 0 ? " ET\n" : "> Tj ET\n");
    }

    @Override
    public void image(BufferedImage image, AffineTransform placement) {
        int width = image.getWidth() * Math.max(1, SHARP_PIXELS / image.getWidth());
        int height = image.getHeight() * Math.max(1, SHARP_PIXELS / image.getHeight());
        byte[] rgb = new byte[3 * width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            int colour =
                    image.getRGB(pixel % width * image.getWidth() / width, pixel / width * image.getHeight() / height);
            for (int channel = 0; channel < 3; channel++) {
                rgb[3 * pixel + channel] = (byte) (colour >> 16 - 8 * channel);
            }
        }
        images.add(file.addStream(
                "/Type /XObject /Subtype /Image /ColorSpace /DeviceRGB /BitsPerComponent 8 /Width " + width
                        + " /Height " + height,
                rgb));
        AffineTransform unitSquare = new AffineTransform(placement);
        unitSquare.concatenate(new AffineTransform(image.getWidth(), 0, 0, -image.getHeight(), 0, image.getHeight()));
        paint(Color.BLACK, "rg");
        page.append("q ");
        matrix(unitSquare).append("cm /I" + (images.size() - 1) + " Do Q\n");
    }

    private byte[] finish(String title, String box) {
        StringBuilder resources = new StringBuilder("/Font <<");
        IntStream.range(0, fonts.size()).forEach(i -> resources.append(" /F" + i + " " + embed(i)));
        resources.append(" >> /XObject <<");
        IntStream.range(0, images.size()).forEach(i -> resources.append(" /I" + i + " " + images.get(i)));
        resources.append(" >> /ExtGState <<");
        for (int alpha : alphas) {
            String opacity =
                    Coordinates.append(new StringBuilder(), alpha / 255.0).toString();
            resources.append(" /A" + alpha + " << /ca " + opacity + " /CA " + opacity + " >>");
        }
        String content = file.addStream("", ascii(page));
        String leaf = file.add("/Type /Page /Parent " + file.ahead(1) + " /MediaBox [" + box + "] /Contents " + content
                + " /Resources << " + resources + " >> >>");
        String pages = file.add("/Type /Pages /Count 1 /Kids [" + leaf + "]");
        return file.finish(
                file.add("/Type /Catalog /Pages " + pages),
                file.add("/Producer (Sunvane) /Title <FEFF" + PdfFile.hex(title) + ">"));
    }

    private String embed(int index) {
        Type1Font font = fonts.get(index);
        List<Integer> characters = font.characters();
        // Six capitals mark a subset. Those of different figures must differ, or a paper that holds both mixes them up.
        String tag = IntStream.iterate(characters.hashCode() & Integer.MAX_VALUE, rest -> rest / 26)
                .limit(6)
                .mapToObj(rest -> Character.toString('A' + rest % 26))
                .collect(Collectors.joining());
        String name = tag + "+" + font.name();
        Type1Font.Program program = font.program(name);
        String embedded = file.addStream(
                "/Length1 " + program.clear().length + " /Length2 " + program.encrypted().length + " /Length3 0",
                program.clear(),
                program.encrypted());
        String descriptor =
                file.add("/Type /FontDescriptor /FontName /" + name + " /Flags 4 /FontBBox [" + font.bounds()
                        + "] /ItalicAngle 0 /Ascent 750 /Descent -250 /CapHeight 700 /StemV 80 /FontFile " + embedded);
        StringBuilder widths = new StringBuilder();
        StringBuilder unicode = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                        + "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                        + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n");
        for (int code = 1; code <= characters.size(); code++) {
            widths.append(font.width(code)).append(' ');
            unicode.append("1 beginbfchar <" + HexFormat.of().toHexDigits((byte) code) + "> <"
                    + PdfFile.hex(Character.toString(characters.get(code - 1))) + "> endbfchar\n");
        }
        unicode.append("endcmap CMapName currentdict /CMap defineresource pop end end\n");
        return file.add("/Type /Font /Subtype /Type1 /BaseFont /" + name + " /FirstChar 1 /LastChar "
                + characters.size() + " /Widths [" + widths + "] /FontDescriptor " + descriptor + " /ToUnicode "
                + file.addStream("", ascii(unicode)));
    }

    private int subset(Font font, int character) {
        for (int i = 0; i < fonts.size(); i++) {
            if (fonts.get(i).takes(font, character)) {
                return i;
            }
        }
        fonts.add(new Type1Font(font));
        return fonts.size() - 1;
    }

    private void paint(Color colour, String operator) {
        alphas.add(colour.getAlpha());
        for (float channel : colour.getRGBColorComponents(null)) {
            Coordinates.appendFactor(page, channel).append(' ');
        }
        page.append(operator + " /A" + colour.getAlpha() + " gs\n");
    }

    private StringBuilder outline(Shape shape) {
        double[] points = new double[6];
        for (PathIterator path = new CubicPath(shape); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            for (int i = 0; i < (kind == PathIterator.SEG_CUBICTO ? 6 : kind == PathIterator.SEG_CLOSE ? 0 : 2); i++) {
                number(points[i]);
            }
            page.append(
                    switch (kind) {
                        case PathIterator.SEG_MOVETO -> "m\n";
                        case PathIterator.SEG_LINETO -> "l\n";
                        case PathIterator.SEG_CUBICTO -> "c\n";
                        default -> "h\n";
                    });
        }
        return page;
    }

    private StringBuilder matrix(AffineTransform transform) {
        double[] matrix = new double[6];
        transform.getMatrix(matrix);
        for (double entry : matrix) {
            Coordinates.appendFactor(page, entry).append(' ');
        }
        return page;
    }

    private StringBuilder number(double value) {
        return Coordinates.append(page, value).append(' ');
    }

    private static byte[] ascii(CharSequence text) {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
