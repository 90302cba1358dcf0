package org.sunvane.report.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Attachment;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Cover;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.result.RowSettings;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.report.store.ResultsJson.AnalysisJson;
import org.sunvane.report.store.ResultsJson.AttachmentJson;
import org.sunvane.report.store.ResultsJson.ColumnJson;
import org.sunvane.report.store.ResultsJson.FailureJson;
import org.sunvane.report.store.ResultsJson.FigureJson;
import org.sunvane.report.store.ResultsJson.FixJson;
import org.sunvane.report.store.ResultsJson.InputJson;
import org.sunvane.report.store.ResultsJson.NoticeJson;
import org.sunvane.report.store.ResultsJson.Placed;
import org.sunvane.report.store.ResultsJson.ProvenanceJson;
import org.sunvane.report.store.ResultsJson.SettingJson;
import org.sunvane.report.store.ResultsJson.StudyJson;
import org.sunvane.report.store.ResultsJson.TableJson;

/**
 * Reads {@code results.json} back into a result tree. The members of the first release are required, and those added
 * since have a fallback. Their order does not matter, and unknown ones are skipped.
 */
final class ResultsReader {
    private static final int FIGURE_DIGITS = 4;
    private static final int COLUMN_DIGITS = 5;

    private final Path folder;

    private ResultsReader(Path folder) {
        this.folder = folder;
    }

    /**
     * @param studyFolder gives the folder of the study with that file name, from which the paths start
     * @throws DamagedException if the text is not that of whole results
     */
    static StudyResult read(Path file, Function<String, Path> studyFolder) throws IOException {
        Gson gson = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .registerTypeAdapter(ColumnValues.class, new ColumnValues.Adapter())
                .create();
        try (Reader in = ResultsFile.open(file)) {
            StudyJson json = gson.fromJson(in, StudyJson.class);
            if (json == null) {
                throw new DamagedException("it is empty");
            }
            ResultsFile.requireKnownFormat(json.generator(), or(json.formatVersion(), 0));
            return new ResultsReader(studyFolder.apply(required(json.study(), "study"))).study(json);
        } catch (JsonParseException
                | IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException e) {
            throw new DamagedException(e);
        }
    }

    private StudyResult study(StudyJson json) {
        List<Problem> notices = all(json.notices(), "notices", this::notice);
        List<Input> inputs = all(json.inputs(), "inputs", this::input);
        // The first release did not tell which analysis read what, so each depends on everything.
        Provenance everything = new Provenance(List.of(), inputs, notices);
        return new StudyResult(
                required(json.title(), "title"),
                path(json.study()),
                all(json.analyses(), "analyses", analysis -> analysis(analysis, everything)),
                notices,
                inputs,
                new Cover(or(json.author(), ""), or(json.client(), ""), or(json.date(), "")),
                all(or(json.failures(), List.of()), "failures", this::failure));
    }

    private AnalysisResult analysis(AnalysisJson json, Provenance fallback) {
        return new AnalysisResult(
                required(json.kind(), "kind"),
                required(json.name(), "name"),
                place(json),
                all(json.findings(), "findings", text -> text),
                all(json.figures(), "figures", ResultsReader::figure),
                all(or(json.charts(), List.of()), "charts", ChartJson::read).stream()
                        .flatMap(Optional::stream)
                        .toList(),
                all(json.tables(), "tables", ResultsReader::table),
                all(json.notices(), "notices", this::notice),
                all(json.settings(), "settings", ResultsReader::setting),
                all(json.uses(), "uses", text -> text),
                or(json.heading(), json.kind()),
                json.provenance() == null ? fallback : provenance(json.provenance()),
                status(json),
                all(or(json.attachments(), List.of()), "attachments", ResultsReader::attachment));
    }

    private static Status status(AnalysisJson json) {
        return new Status(
                constant(Status.State.values(), Status.State::label, or(json.status(), "current"), "status"),
                or(json.statusReason(), ""));
    }

    private static Attachment attachment(AttachmentJson json) {
        return new Attachment(
                required(json.name(), "name"), required(json.title(), "title"), required(json.text(), "text"));
    }

    private Provenance provenance(ProvenanceJson json) {
        return new Provenance(
                all(
                        json.blocks(),
                        "blocks",
                        block -> new Provenance.BlockDigest(
                                required(block.block(), "block"), required(block.sha256(), "sha256"))),
                all(json.inputs(), "inputs", this::input),
                all(json.notices(), "notices", this::notice));
    }

    private Failure failure(FailureJson json) {
        return new Failure(
                required(json.kind(), "kind"),
                required(json.name(), "name"),
                place(json),
                all(json.problems(), "problems", this::notice));
    }

    private static Figure figure(FigureJson json) {
        Figure plain = new Figure(
                required(json.label(), "label"),
                json.value() == null ? Double.NaN : Double.parseDouble(json.value()),
                required(json.unit(), "unit"),
                digits(json.digits(), FIGURE_DIGITS),
                required(json.note(), "note"));
        return new Figure(
                or(json.id(), plain.id()),
                plain.label(),
                plain.value(),
                plain.unit(),
                plain.digits(),
                plain.note(),
                or(json.shown(), true));
    }

    private static UsedSetting setting(SettingJson json) {
        return new UsedSetting(
                required(json.block(), "block"),
                required(json.key(), "key"),
                required(json.value(), "value"),
                json.isDefault());
    }

    private static Table table(TableJson json) {
        Table table = new Table(
                required(json.id(), "id"),
                required(json.title(), "title"),
                required(json.note(), "note"),
                all(json.columns(), "columns", ResultsReader::column),
                Optional.ofNullable(json.rowSettings())
                        .map(settings -> new RowSettings(
                                Optional.ofNullable(settings.analysis()),
                                all(settings.columns(), "columns", ResultsReader::texts))));
        return new Table(
                table.id(),
                table.title(),
                table.note(),
                table.columns(),
                table.settings(),
                all(or(json.shown(), table.shown()), "shown", index -> index));
    }

    private static Column column(ColumnJson json) {
        if (!required(json.values(), "values").areNumbers() || "text".equals(json.type())) {
            return texts(json);
        }
        return new Column.Numeric(
                required(json.name(), "name"),
                required(json.unit(), "unit"),
                digits(json.digits(), COLUMN_DIGITS),
                json.values().numbers(),
                or(json.heading(), json.name()),
                or(json.shownUnit(), json.unit()));
    }

    private static Column.Text texts(ColumnJson json) {
        if (!required(json.values(), "values").areTexts()) {
            throw new JsonParseException("the column \"" + json.name() + "\" should hold texts");
        }
        return new Column.Text(required(json.name(), "name"), json.values().texts(), or(json.heading(), json.name()));
    }

    private Problem notice(NoticeJson json) {
        return new Problem(
                constant(Severity.values(), Severity::label, json.severity(), "severity"),
                required(json.code(), "code"),
                required(json.message(), "message"),
                place(json),
                all(or(json.fixes(), List.of()), "fixes", this::fix));
    }

    private Fix fix(FixJson json) {
        return new Fix(
                required(json.label(), "label"),
                required(json.replacement(), "replacement"),
                place(json),
                all(
                        json.settings(),
                        "settings",
                        setting ->
                                new Fix.Setting(required(setting.key(), "key"), required(setting.value(), "value"))));
    }

    private Input input(InputJson json) {
        return new Input(path(json.file()), json.bytes(), required(json.sha256(), "sha256"));
    }

    private Place place(Placed json) {
        return required(json.file(), "file").isEmpty()
                ? Place.NOWHERE
                : new Place(path(json.file()), json.line(), json.column(), or(json.offset(), -1), json.length());
    }

    private Path path(String name) {
        return folder.resolve(required(name, "file")).normalize();
    }

    private static <E> E constant(E[] known, Function<E, String> label, String stored, String member) {
        return Stream.of(known)
                .filter(one -> label.apply(one).equals(required(stored, member)))
                .findFirst()
                .orElseThrow(() -> new JsonParseException("it has an unknown " + member + ", \"" + stored + '"'));
    }

    private static int digits(Integer stored, int fallback) {
        if (stored != null && stored < 0) {
            throw new JsonParseException("a count of digits is " + stored);
        }
        return or(stored, fallback);
    }

    private static <J, T> List<T> all(List<J> items, String member, Function<J, T> convert) {
        return required(items, member).stream()
                .map(item -> convert.apply(required(item, member)))
                .toList();
    }

    private static <T> T required(T value, String member) {
        if (value == null) {
            throw new JsonParseException("a member \"" + member + "\" is missing");
        }
        return value;
    }

    private static <T> T or(T value, T fallback) {
        return value == null ? fallback : value;
    }
}
