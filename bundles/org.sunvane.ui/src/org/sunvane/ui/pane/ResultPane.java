package org.sunvane.ui.pane;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.ui.model.ResultsModel;

/** One way to show results, as a page of the results editor or as the content of a view. */
public interface ResultPane {
    Control create(Composite parent);

    /** @param analyses those to show, of results that have been read */
    void show(ResultsModel model, List<AnalysisResult> analyses);
}
