package org.sunvane.data.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Limits;

/** Makes sure that a workbook or an archive unpacks to a bounded size before it is read, and chooses among its entries. */
final class Archives {
    /** Parts other than sheets, such as the shared texts, are held in memory. */
    private static final long MAX_OTHER_PART = 64L << 20;

    /** Real sheets pack 5 to 30 times. */
    private static final int MAX_RATIO = 100;

    private static final long ALWAYS_ALLOWED = 8L << 20;
    private static final int MAX_PARTS = 10_000;

    private static final int MAX_OFFERED = 6;

    /** What providers pack beside their data, and what cannot be read inside an archive. */
    private static final Pattern NO_DATA = Pattern.compile(
            "(?i)(.*/)?(\\.|metada|readme|licen[cs]e|sources|stations|elements).*|__MACOSX/.*|.*\\.(pdf|html?|xsl|xslt|png|jpe?g|docx?|xlsx?|zip|nc|stat|ddy|clm|wea|rain|pvsyst)");

    private Archives() {}

    static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    static boolean isWorkbook(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            return zip.stream().anyMatch(Archives::isBook);
        }
    }

    /** The entry that the data block names, or else the largest that may hold data. */
    static Bytes entry(Path file, Settings settings, Consumer<Problem> notices) throws IOException {
        Optional<String> pattern = settings.find(DataKeys.ENTRY);
        List<String> names;
        try (ZipFile zip = open(file)) {
            if (zip.getEntry("mimetype") != null) {
                throw refusal(file, "This is an OpenDocument file. Save its table as .xlsx or CSV.", List.of());
            }
            names = zip.stream()
                    .filter(part -> !part.isDirectory())
                    .sorted(Comparator.comparing(
                                    (ZipEntry part) -> !part.getName().endsWith(".epw"))
                            .thenComparing(ZipEntry::getSize, Comparator.reverseOrder()))
                    .map(ZipEntry::getName)
                    .toList();
        }
        List<String> found = names.stream()
                .filter(name -> pattern.map(
                                glob -> Globs.fits(glob, name) || Globs.fits(glob, name.replaceFirst(".*/", "")))
                        .orElseGet(() -> !NO_DATA.matcher(name).matches()))
                .toList();
        List<Fix> fixes = (found.isEmpty() ? names : found)
                .stream()
                        .limit(MAX_OFFERED)
                        .map(name -> Fixes.text(DataKeys.ENTRY, name))
                        .toList();
        if (found.isEmpty()) {
            throw refusal(
                    file,
                    "This archive holds "
                            + pattern.map(glob -> "no entry " + Cells.quote(glob))
                                    .orElse("no text with data") + ". Unpack it"
                            + (pattern.isEmpty() || fixes.isEmpty()
                                    ? ", and name the file inside."
                                    : ", or state " + Fixes.either(fixes) + "."),
                    pattern.isEmpty() ? List.of() : fixes);
        }
        if (found.size() > 1) {
            notices.accept(new Problem(
                    Severity.WARNING,
                    DataCodes.ASSUMED,
                    "This archive holds " + found.size() + " files, and only " + Cells.quote(found.get(0))
                            + " is read. Choose one, as in " + fixes.get(1).replacement()
                            + "; to join several, unpack them.",
                    Place.of(file),
                    fixes));
        }
        return new Bytes.Entry(file, found.get(0));
    }

    /** Unpacks a .gz file once, to learn its size. */
    static Bytes gzip(Path file) throws IOException {
        Bytes bytes = new Bytes.Gzip(file);
        long allowed = allowed(file);
        try (InputStream in = bytes.open()) {
            if (IOUtils.skip(in, allowed + 1) > allowed) {
                throw tooLarge(file, allowed);
            }
        }
        return bytes;
    }

    static void check(Path file) throws IOException {
        long allowed = allowed(file);
        try (ZipFile zip = open(file)) {
            List<? extends ZipEntry> parts = zip.stream().limit(MAX_PARTS + 1).toList();
            boolean workbook = parts.stream().anyMatch(Archives::isBook);
            if (parts.size() > MAX_PARTS
                    || parts.stream().mapToDouble(ZipEntry::getSize).sum() > allowed) {
                throw tooLarge(file, allowed);
            }
            for (ZipEntry part : parts) {
                if (workbook
                        && part.getName().endsWith(".xml")
                        && !part.getName().contains("worksheets/")
                        && part.getSize() > MAX_OTHER_PART) {
                    throw tooLarge(file, MAX_OTHER_PART);
                }
                // An archive can understate its sizes.
                try (InputStream in = zip.getInputStream(part)) {
                    in.skipNBytes(part.getSize());
                    if (in.read() >= 0) {
                        throw tooLarge(file, part.getSize());
                    }
                }
            }
        }
    }

    /** Whether a part is the one that lists the sheets. */
    static boolean isBook(ZipEntry part) {
        return part.getName().matches("(?i).*workbook[^/]*\\.xml");
    }

    private static long allowed(Path file) throws IOException {
        return Math.min(Limits.WORKBOOK, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(file)));
    }

    private static ProblemException refusal(Path file, String message, List<Fix> fixes) {
        return new Problem(Severity.ERROR, DataCodes.NOT_TEXT, message, Place.of(file), fixes).stop();
    }

    private static ProblemException tooLarge(Path file, long limit) {
        return Problem.error(
                        DataCodes.TOO_LARGE,
                        Place.of(file),
                        "This file unpacks to more than the " + Numbers.grouped(limit)
                                + " bytes allowed for it. If it is a real table, unpack it, or save its sheet as CSV.")
                .stop();
    }
}
