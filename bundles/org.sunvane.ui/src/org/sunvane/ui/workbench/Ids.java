package org.sunvane.ui.workbench;

/** The identifiers of plugin.xml that the code needs. */
public final class Ids {

    public static final String RESULTS_VIEW = "org.sunvane.ui.results";
    public static final String TABLE_VIEW = "org.sunvane.ui.table";
    public static final String CHART_VIEW = "org.sunvane.ui.chart";
    public static final String CONVERGENCE_VIEW = "org.sunvane.ui.convergence";
    public static final String RESULTS_EDITOR = "org.sunvane.ui.resultsEditor";
    public static final String DATA_EDITOR = "org.sunvane.ui.dataEditor";
    public static final String LAUNCH_TYPE = "org.sunvane.launch";
    public static final String PROCESS_TYPE = "org.sunvane.ui.process";
    public static final String MARKER_TYPE = "org.sunvane.ui.runProblem";
    public static final String PROJECT_WIZARD = "org.sunvane.ui.newProject";
    public static final String STUDY_WIZARD = "org.sunvane.ui.newStudy";

    private Ids() {}
}
