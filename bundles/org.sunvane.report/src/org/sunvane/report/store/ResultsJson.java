package org.sunvane.report.store;

import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.result.Provenance;

/** The layout of {@code results.json}, as Gson binds it. A member that a file lacks is null, or 0 if it is primitive. */
final class ResultsJson {
    record StudyJson(
            Integer formatVersion,
            String generator,
            String title,
            String study,
            String author,
            String client,
            String date,
            List<FailureJson> failures,
            List<InputJson> inputs,
            List<NoticeJson> notices,
            List<AnalysisJson> analyses) {}

    interface Placed {
        String file();

        int line();

        int column();

        Integer offset();

        int length();
    }

    record AnalysisJson(
            String kind,
            String name,
            String file,
            int line,
            int column,
            Integer offset,
            int length,
            String heading,
            String status,
            String statusReason,
            List<String> uses,
            List<String> findings,
            List<FigureJson> figures,
            List<NoticeJson> notices,
            List<SettingJson> settings,
            List<TableJson> tables,
            List<AttachmentJson> attachments,
            ProvenanceJson provenance,
            List<JsonObject> charts)
            implements Placed {}

    record FailureJson(
            String kind,
            String name,
            String file,
            int line,
            int column,
            Integer offset,
            int length,
            List<NoticeJson> problems)
            implements Placed {}

    record NoticeJson(
            String severity,
            String code,
            String message,
            String file,
            int line,
            int column,
            Integer offset,
            int length,
            List<FixJson> fixes)
            implements Placed {}

    record FixJson(
            String label,
            String replacement,
            String file,
            int line,
            int column,
            Integer offset,
            int length,
            List<Fix.Setting> settings)
            implements Placed {}

    record AttachmentJson(String name, String title, String text) {}

    record InputJson(String file, long bytes, String sha256) {}

    record FigureJson(String label, String value, String unit, String note, String id, Integer digits, Boolean shown) {}

    record SettingJson(
            String block,
            String key,
            String value,
            @SerializedName("default") boolean isDefault) {}

    record TableJson(
            String id,
            String title,
            String note,
            List<ColumnJson> columns,
            List<Integer> shown,
            RowSettingsJson rowSettings) {}

    record RowSettingsJson(String analysis, List<ColumnJson> columns) {}

    record ColumnJson(
            String name,
            String unit,
            String heading,
            String type,
            Integer digits,
            String shownUnit,
            ColumnValues values) {}

    record ProvenanceJson(List<Provenance.BlockDigest> blocks, List<InputJson> inputs, List<NoticeJson> notices) {}

    private ResultsJson() {}
}
