package org.sunvane.report.store;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.result.RowSettings;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.report.table.CsvTable;
import org.sunvane.report.table.ResultPaths;

/** Writes {@code results.json}, whose layout docs/results.md fixes. Paths start from the study's folder. */
final class ResultsWriter {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final JsonWriter json;
    private final Path folder;
    private final Map<String, String> digests;

    /** @param digests the SHA-256 of each table's file, by its path */
    ResultsWriter(Writer out, Path study, Map<String, String> digests) {
        this.json = new JsonWriter(out);
        this.folder = study.getParent();
        this.digests = digests;
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }

    void write(StudyResult result) throws IOException {
        json.beginObject();
        json.name("formatVersion").value(ResultsFile.FORMAT_VERSION);
        json.name("generator").value(ResultsFile.GENERATOR);
        json.name("title").value(result.title());
        json.name("study").value(Place.name(result.study(), folder));
        json.name("author").value(result.cover().author());
        json.name("client").value(result.cover().client());
        json.name("date").value(result.cover().date());
        objects("failures", result.failures(), this::failure);
        objects("inputs", result.inputs(), this::input);
        objects("notices", result.notices(), this::notice);
        objects("analyses", result.analyses(), this::analysis);
        json.endObject().flush();
    }

    private void input(Input input) throws IOException {
        json.name("file").value(Place.name(input.file(), folder));
        json.name("bytes").value(input.bytes());
        json.name("sha256").value(input.sha256());
    }

    private void analysis(AnalysisResult analysis) throws IOException {
        json.name("kind").value(analysis.kind());
        json.name("name").value(analysis.name());
        place(analysis.place());
        json.name("heading").value(analysis.heading());
        json.name("status").value(analysis.status().state().label());
        json.name("statusReason").value(analysis.status().reason());
        texts("uses", analysis.uses());
        texts("findings", analysis.findings());
        objects("figures", analysis.figures(), this::figure);
        objects("notices", analysis.notices(), this::notice);
        objects("settings", analysis.settings(), this::setting);
        objects("tables", analysis.tables(), table -> table(table, ResultPaths.of(analysis, table)));
        objects("attachments", analysis.attachments(), attachment -> {
            String file = ResultPaths.of(analysis, attachment);
            json.name("name").value(attachment.fileName());
            json.name("title").value(attachment.title());
            json.name("file").value(file);
            json.name("sha256").value(digests.get(file));
            json.name("text").value(attachment.text());
        });
        provenance(analysis.provenance());
        objects("charts", analysis.charts(), chart -> ChartJson.writeMembers(chart, json));
    }

    private void provenance(Provenance provenance) throws IOException {
        json.name("provenance").beginObject();
        objects("blocks", provenance.blocks(), block -> {
            json.name("block").value(block.block());
            json.name("sha256").value(block.sha256());
        });
        objects("inputs", provenance.inputs(), this::input);
        objects("notices", provenance.notices(), this::notice);
        json.endObject();
    }

    private void failure(Failure failure) throws IOException {
        json.name("kind").value(failure.kind());
        json.name("name").value(failure.name());
        place(failure.place());
        objects("problems", failure.problems(), this::notice);
    }

    private void figure(Figure figure) throws IOException {
        json.name("label").value(figure.label());
        json.name("value").jsonValue(number(figure.value()));
        json.name("unit").value(figure.unit());
        json.name("note").value(figure.note());
        json.name("id").value(figure.id());
        json.name("digits").value(figure.digits());
        json.name("shown").value(figure.isShown());
    }

    private void notice(Problem notice) throws IOException {
        json.name("severity").value(notice.severity().label());
        json.name("code").value(notice.code());
        json.name("message").value(notice.message());
        place(notice.place());
        objects("fixes", notice.fixes(), fix -> {
            json.name("label").value(fix.label());
            json.name("replacement").value(fix.replacement());
            place(fix.block());
            objects("settings", fix.settings(), setting -> {
                json.name("key").value(setting.key());
                json.name("value").value(setting.value());
            });
        });
    }

    private void place(Place place) throws IOException {
        json.name("file").value(Place.name(place.file(), folder));
        json.name("line").value(place.line());
        json.name("column").value(place.column());
        json.name("offset").value(place.offset());
        json.name("length").value(place.length());
    }

    private void setting(UsedSetting setting) throws IOException {
        json.name("block").value(setting.block());
        json.name("key").value(setting.key());
        json.name("value").value(setting.value());
        json.name("default").value(setting.isDefault());
    }

    private void table(Table table, String file) throws IOException {
        json.name("id").value(table.id());
        json.name("title").value(table.title());
        json.name("note").value(table.note());
        json.name("file").value(file);
        json.name("sha256").value(digests.get(file));
        json.name("rows").value(table.rows());
        objects("columns", table.columns(), this::column);
        json.name("shown").jsonValue(table.shown().toString());
        if (table.settings().isPresent()) {
            RowSettings settings = table.settings().get();
            json.name("rowSettings").beginObject();
            json.name("analysis").value(settings.analysis().orElse(null));
            objects("columns", settings.values(), this::column);
            json.endObject();
        }
    }

    private void column(Column column) throws IOException {
        json.name("name").value(column.name());
        json.name("unit").value(column.unit());
        json.name("heading").value(column.heading());
        json.name("type").value(column instanceof Column.Numeric ? "number" : "text");
        if (column instanceof Column.Numeric numbers) {
            json.name("digits").value(numbers.digits());
            json.name("shownUnit").value(numbers.shownUnit());
        }
        json.name("values");
        if (column instanceof Column.Numeric numbers) {
            StringJoiner values = new StringJoiner(", ", "[", "]");
            for (double value : numbers.values()) {
                values.add(number(value));
            }
            json.jsonValue(values.toString());
        } else {
            json.beginArray().setFormattingStyle(ONE_LINE);
            for (String text : ((Column.Text) column).values()) {
                json.value(text);
            }
            json.endArray().setFormattingStyle(FormattingStyle.PRETTY);
        }
    }

    /** JSON has no NaN and no infinity. */
    static String number(double value) {
        if (Double.isFinite(value)) {
            return Double.compare(value, -0.0) == 0 ? "-0.0" : CsvTable.number(value);
        }
        return Double.isNaN(value) ? "null" : "\"" + value + '"';
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private <T> void objects(String name, List<? extends T> items, Item<T> members) throws IOException {
        json.name(name).beginArray();
        for (T item : items) {
            json.beginObject();
            members.write(item);
            json.endObject();
        }
        json.endArray();
    }
}
