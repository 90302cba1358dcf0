package org.sunvane.ui.workbench;

/** The codes of the problems that only the workbench reports. */
public final class WorkbenchCodes {
    /** The workbench met a bug while it read or computed something to show; its log has the details to report. */
    public static final String INTERNAL_ERROR = "workbench-error";

    /** The results that are shown come from before a change to the study or its data, or from before a failed run. */
    public static final String OUTDATED_RESULTS = "outdated-results";

    /** A size in the Export dialog is not a plain number. */
    public static final String EXPORT_OPTION = "export-option";

    private WorkbenchCodes() {}
}
