package org.sunvane.report.html;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Sha256;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

/**
 * Fills the page's template. The template escapes every text; only the charts, the style sheet and the script go in as
 * markup. The page's security policy lets no script run but that one, which it names by its digest.
 */
public final class HtmlReport {
    record Document(Page page, String style, String script, String scriptDigest) {}

    private HtmlReport() {}

    /** Starts to load what charts need on another thread, so that it is ready when the results are. */
    public static void prepareInBackground() {
        Thread loader = new Thread(Picture::prepare, "Sunvane charts");
        loader.setDaemon(true);
        loader.start();
    }

    public static void write(StudyResult result, Writer out, Workers workers, Progress progress) throws IOException {
        PageBuilder builder = new PageBuilder(result);
        List<Chart> charts = builder.charts();
        List<Picture> pictures =
                workers.map(charts.size(), progress, i -> Picture.of(charts.get(i), "chart" + (i + 1)));
        Page page = builder.build(pictures, LocalDate.now(ZoneOffset.UTC));
        String script = resource("report.js");
        String html = Mustache.compiler()
                .emptyStringIsFalse(true)
                // The test for an empty text would otherwise print each section's whole record.
                .withFormatter(value -> value instanceof Record ? "record" : String.valueOf(value))
                .withEscaper(HtmlReport::escape)
                .withLoader(name -> new StringReader(resource(name + ".mustache")))
                .compile(resource("report.mustache"))
                .execute(new Document(
                        page,
                        resource("report.css"),
                        script,
                        new Sha256().add(script).base64()));
        out.write(html);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** With the line ends that a browser sees, whatever the checkout has. */
    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
