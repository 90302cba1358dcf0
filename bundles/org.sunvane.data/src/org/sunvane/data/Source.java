package org.sunvane.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Settings;

/** One file as a {@link DataFormat} sees it: decoded text, what the user has stated, and a place for notices. */
public final class Source {
    /** What holds for all the files that are read together. */
    record Job(Settings settings, Optional<Contents.Kind> wanted, boolean alone, ReadLog log, Progress progress) {}

    private static final int OPENING_CHARACTERS = 400_000;
    private static final int MIN_OPENING_LINES = 8;

    private final Path file;
    private final Job job;
    private final ReaderBackend.Content text;
    private final List<String> opening = new ArrayList<>();

    Source(Path file, Job job) throws IOException {
        this(file, job, content(file, job));
    }

    private Source(Path file, Job job, ReaderBackend.Content text) throws IOException {
        this.file = file;
        this.job = job;
        this.text = text;
        try (BufferedReader reader = openStart()) {
            int size = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                opening.add(line);
                size += line.length();
                if (opening.size() == Limits.OPENING_LINES
                        || size > OPENING_CHARACTERS && opening.size() >= MIN_OPENING_LINES) {
                    break;
                }
            }
        }
    }

    private static ReaderBackend.Content content(Path file, Job job) throws IOException {
        job.log().add(file);
        return DataReader.BACKEND.open(file, job.settings(), job.log(), job.progress());
    }

    /** JSON and XML may be one line of any length, of which the start must do. */
    private BufferedReader openStart() throws IOException {
        try (BufferedReader reader = new BufferedReader(stream())) {
            int first = reader.read();
            if (first != '{' && first != '<') {
                return open();
            }
            char[] start = new char[OPENING_CHARACTERS];
            start[0] = (char) first;
            int size = 1;
            for (int count = 0; count >= 0 && size < start.length; size += Math.max(0, count)) {
                count = reader.read(start, size, start.length - size);
            }
            return new BufferedReader(new StringReader(new String(start, 0, size)));
        }
    }

    public Path file() {
        return file;
    }

    /** Values of {@link DataKeys}. */
    public Settings settings() {
        return job.settings();
    }

    /** What the caller means to use the file for, which settles a table that could be several things. */
    public Optional<Contents.Kind> wanted() {
        return job.wanted();
    }

    /** False if other files are read with it, one of which may hold a column that this one lacks. */
    public boolean isAlone() {
        return job.alone();
    }

    public boolean isWorkbook() {
        return text.isWorkbook();
    }

    /** The first lines, up to {@link Limits#OPENING_LINES}. */
    public List<String> opening() {
        return Collections.unmodifiableList(opening);
    }

    /** The text from its start. The reader refuses a line past the limit, and notices cancellation. */
    public BufferedReader open() throws IOException {
        return new BufferedReader(text.open());
    }

    /** The text from its start with no limit on a line, for a format such as JSON that is not read by lines. */
    public Reader stream() throws IOException {
        return text.stream();
    }

    /** The same file for a trial reading, whose notices go nowhere. */
    public Source trial() throws IOException {
        return new Source(
                file, new Job(job.settings(), job.wanted(), job.alone(), new ReadLog(), job.progress()), text);
    }

    /** The {@link #companion} of that name in the same archive or folder, if there is one. */
    public Optional<Source> sibling(String name) throws IOException {
        Optional<ReaderBackend.Content> packed = text.sibling(name);
        if (packed.isPresent()) {
            return Optional.of(new Source(file, job, packed.get()));
        }
        return Files.isRegularFile(file.resolveSibling(name))
                ? Optional.of(companion(file.resolveSibling(name)))
                : Optional.empty();
    }

    /** A file that belongs with this one, such as a station's metadata; it joins the list of inputs. */
    public Source companion(Path other) throws IOException {
        return new Source(other, new Job(DataKeys.defaults(), Optional.empty(), true, job.log(), job.progress()));
    }

    /** @param line counted from 1; 0 for the whole file */
    public Place place(int line) {
        return Place.of(file, line);
    }

    public ProblemException error(String code, int line, String message) {
        return Problem.error(code, place(line), message).stop();
    }

    public void warn(String code, int line, String message) {
        job.log().add(Problem.warning(code, place(line), message));
    }

    public void note(String code, int line, String message) {
        job.log().add(Problem.info(code, place(line), message));
    }

    /** @param fixes settings of the data block that would settle it, the likeliest first */
    public ProblemException error(String code, int line, String message, List<Fix> fixes) {
        return new Problem(Severity.ERROR, code, message, place(line), fixes).stop();
    }

    public void warn(String code, int line, String message, List<Fix> fixes) {
        report(new Problem(Severity.WARNING, code, message, place(line), fixes));
    }

    public void note(String code, int line, String message, List<Fix> fixes) {
        report(new Problem(Severity.INFO, code, message, place(line), fixes));
    }

    public void report(Problem notice) {
        job.log().add(notice);
    }

    /** Records how the file was understood, for {@code sunvane inspect}. */
    public void describe(String label, String fact) {
        job.log().add(new ReadLog.Fact(label, fact));
    }

    public void describe(ReadLog.ColumnUse column) {
        job.log().add(column);
    }

    public void describe(ReadLog.Spare column) {
        job.log().add(column);
    }

    void describeText() {
        describe(isWorkbook() ? "workbook" : "encoding", text.describe());
    }
}
