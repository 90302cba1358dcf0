package org.sunvane.report.chart;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a chart as SVG that stands alone or in a page. Its texts stay text, to be searched and copied. */
public final class Svg {
    private static final int DECIMALS = 2;

    private Svg() {}

    /**
     * @param id starts every id inside, so that several charts can share a page
     * @param label what a screen reader says for it
     */
    public static String of(JFreeChart chart, int width, int height, String id, String label) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(DECIMALS);
            context.setImageHandler(new EmbeddedPng());
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return id + "-" + super.generateID(prefix);
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(width, height));
            chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", label);
            root.setAttribute("font-family", Theme.CSS_FONTS);
            NodeList inner = root.getElementsByTagName("*");
            for (int i = 0, count = inner.getLength(); i < count; i++) {
                ((Element) inner.item(i)).removeAttribute("font-family");
            }
            return text(root);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("The platform's own XML tools failed", e);
        }
    }

    private static String text(Element root) throws TransformerException {
        Transformer copy = TransformerFactory.newDefaultInstance().newTransformer();
        copy.setOutputProperty(OutputKeys.METHOD, "xml");
        copy.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter text = new StringWriter();
        copy.transform(new DOMSource(root), new StreamResult(text));
        // XML has no way to write most control characters.
        return text.toString().replaceAll("&#([0-8]|1[124-9]|2[0-9]|3[01]);", " ");
    }

    private static final class EmbeddedPng implements ImageHandler {
        @Override
        public void handleImage(Image image, Element element, SVGGeneratorContext context) {
            handleImage((RenderedImage) image, element, context);
        }

        @Override
        public void handleImage(RenderableImage image, Element element, SVGGeneratorContext context) {
            handleImage(image.createDefaultRendering(), element, context);
        }

        @Override
        public void handleImage(RenderedImage image, Element element, SVGGeneratorContext context) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image, "png", out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            element.setAttributeNS(
                    XLINK_NAMESPACE_URI,
                    XLINK_HREF_QNAME,
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
        }
    }
}
