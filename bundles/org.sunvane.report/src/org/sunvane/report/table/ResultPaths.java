package org.sunvane.report.table;

import java.util.regex.Pattern;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Attachment;
import org.sunvane.core.result.Table;

/** Where tables and attachments lie in a folder of results. */
public final class ResultPaths {
    private static final Pattern UNSAFE_IN_NAMES = Pattern.compile("[\\x00-\\x20./\\\\:*?\"<>|]|^$");

    private ResultPaths() {}

    /** Whatever an analysis is called, its folder lies directly in that of the results. */
    public static String of(AnalysisResult analysis, Table table) {
        return folder(analysis.name()) + "/" + table.id() + ".csv";
    }

    public static String of(AnalysisResult analysis, Attachment attachment) {
        return folder(analysis.name()) + "/" + attachment.fileName();
    }

    /** A name as that of a folder, with no dot. */
    public static String folder(String name) {
        return UNSAFE_IN_NAMES.matcher(name).replaceAll("_");
    }
}
