package org.sunvane.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.UsedSetting;

/** Writes {@code results.json}, whose layout docs/results.md fixes. Paths start from the study's folder. */
final class JsonReport {
    static final int FORMAT_VERSION = 1;
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final JsonWriter json;
    private final Path folder;
    private final Map<String, String> digests;

    /** @param digests the SHA-256 of each table's file, by its path */
    JsonReport(Writer out, Path study, Map<String, String> digests) {
        this.json = new JsonWriter(out);
        this.folder = study.getParent();
        this.digests = digests;
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }

    void write(StudyResult result) throws IOException {
        json.beginObject();
        json.name("formatVersion").value(FORMAT_VERSION);
        json.name("generator").value(Reports.GENERATOR);
        json.name("title").value(result.title());
        json.name("study").value(Place.name(result.study(), folder));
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
        texts("uses", analysis.uses());
        texts("findings", analysis.findings());
        objects("figures", analysis.figures(), this::figure);
        objects("notices", analysis.notices(), this::notice);
        objects("settings", analysis.settings(), this::setting);
        objects("tables", analysis.tables(), table -> table(table, Reports.csvPath(analysis, table)));
    }

    private void figure(Figure figure) throws IOException {
        json.name("label").value(figure.label());
        json.name("value").jsonValue(number(figure.value()));
        json.name("unit").value(figure.unit());
        json.name("note").value(figure.note());
    }

    private void notice(Problem notice) throws IOException {
        json.name("severity").value(notice.severity().label());
        json.name("code").value(notice.code());
        json.name("message").value(notice.message());
        place(notice.place());
    }

    private void place(Place place) throws IOException {
        json.name("file").value(Place.name(place.file(), folder));
        json.name("line").value(place.line());
        json.name("column").value(place.column());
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
    }

    private void column(Column column) throws IOException {
        json.name("name").value(column.name());
        json.name("unit").value(column.unit());
        json.name("values").beginArray();
        json.setFormattingStyle(ONE_LINE);
        for (int row = 0; row < column.size(); row++) {
            if (column instanceof Column.Numeric numbers) {
                json.jsonValue(number(numbers.values()[row]));
            } else {
                json.value(column.show(row));
            }
        }
        json.endArray();
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** JSON has no NaN and no infinity. */
    private static String number(double value) {
        return Double.isNaN(value) ? "null" : Double.isInfinite(value) ? "\"" + value + '"' : Csv.number(value);
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private <T> void objects(String name, List<T> items, Item<T> members) throws IOException {
        json.name(name).beginArray();
        for (T item : items) {
            json.beginObject();
            members.write(item);
            json.endObject();
        }
        json.endArray();
    }
}
