package org.sunvane.engine.data.download;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.data.Contents;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.engine.data.Inspection;

/**
 * Saves a service's file exactly as it was sent. The file gets its name only after it has been read back whole, so a
 * failure or a cancellation leaves nothing behind. Each failure is a {@link ProblemException}.
 */
public final class WeatherDownloader {

    private final Catalog catalog;
    private final Connection connection;

    public WeatherDownloader(Catalog catalog, Connection connection) {
        this.catalog = catalog;
        this.connection = connection;
    }

    /** Downloads to a file that must not exist yet. */
    public WeatherFile save(WeatherRequest request, Path file, Progress progress) {
        if (Files.exists(file)) {
            throw exists(file);
        }
        return download(request, file, progress);
    }

    /** Downloads to a file, which keeps its old contents unless that succeeds. */
    public WeatherFile replace(WeatherRequest request, Path file, Progress progress) {
        return download(request, file, progress, StandardCopyOption.ATOMIC_MOVE);
    }

    private WeatherFile download(WeatherRequest request, Path file, Progress progress, CopyOption... move) {
        if (!request.problems().isEmpty()) {
            throw new ProblemException(request.problems());
        }
        ServiceCall call = new ServiceCall(request, connection);
        try {
            Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
            // A folder of its own lets the draft have the usual permissions, which a temporary file would not.
            Path draft = Files.createTempDirectory(folder, ".download").resolve("reply.csv");
            try {
                Files.write(draft, call.body(progress));
                progress.task("Checking the file");
                WeatherFile checked = describe(request, read(request, draft, call), file);
                progress.checkCancelled();
                Files.move(draft, file, move);
                return checked;
            } finally {
                Files.deleteIfExists(draft);
                Files.delete(draft.getParent());
            }
        } catch (IOException e) {
            throw e instanceof FileAlreadyExistsException && Files.isRegularFile(file)
                    ? exists(file)
                    : Problem.error(
                                    DownloadCodes.CANNOT_SAVE,
                                    Place.of(file),
                                    "This file cannot be written. Check its folder's permissions and free space, or choose another.")
                            .stop();
        }
    }

    private TimeSeries read(WeatherRequest request, Path draft, ServiceCall call) {
        Inspection inspection = Inspection.of(draft, catalog);
        if (!(inspection.contents().orElse(null) instanceof Contents.Records records)) {
            throw call.notWeather("cannot be read as weather."
                    + inspection.errors().stream()
                            .findFirst()
                            .map(error -> " " + error.message().split("(?<=\\.) ", 2)[0])
                            .orElse(""));
        }
        TimeSeries series = records.series();
        int hours = request.years().map(YearRange::hours).orElse(HOURS_PER_YEAR);
        if (series.size() < hours) {
            throw call.notWeather("holds only " + Numbers.grouped(series.size()) + " of the " + Numbers.grouped(hours)
                    + " hours that were asked for.");
        }
        if (!series.has(Variable.GHI)) {
            throw call.notWeather("has no radiation for this place and these years.");
        }
        return series;
    }

    private static WeatherFile describe(WeatherRequest request, TimeSeries series, Path file) {
        double[] radiation = series.values(Variable.GHI);
        String summary = "It holds " + request.years().map(YearRange::toString).orElse("a typical year") + " at "
                + request.place() + " in " + Numbers.count(series.size(), "hour") + ", with "
                + Numbers.grouped(mean(radiation) * HOURS_PER_YEAR / 1000) + " kWh/m² of radiation a year"
                + series.find(Variable.WIND_SPEED)
                        .map(wind -> " and a mean wind of " + Numbers.fixed(mean(wind), 1) + " m/s at "
                                + Numbers.show(series.windHeight().orElse(10), "m"))
                        .orElse("")
                + ". Source: " + request.service().credit() + ".";
        int[] missing = IntStream.range(0, radiation.length)
                .filter(row -> Double.isNaN(radiation[row]))
                .toArray();
        return new WeatherFile(
                file,
                summary,
                missing.length == 0
                        ? List.of()
                        : List.of(
                                Problem.warning(
                                        DownloadCodes.INCOMPLETE,
                                        Place.of(file),
                                        "Radiation is missing in " + Numbers.count(missing.length, "hour")
                                                + ", between "
                                                + series.timeline().label(missing[0]) + " and "
                                                + series.timeline().label(missing[missing.length - 1])
                                                + ". If they are the latest, the service has not published them yet: choose earlier years.")));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElseThrow();
    }

    private static ProblemException exists(Path file) {
        return Problem.error(
                        DownloadCodes.CANNOT_SAVE,
                        Place.of(file),
                        "This file is already there, and studies may rest on it. Use it as it is, remove it, or choose another name.")
                .stop();
    }
}
