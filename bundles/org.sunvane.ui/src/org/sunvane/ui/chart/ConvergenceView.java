package org.sunvane.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.ui.run.ConvergenceCurves;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.widgets.Caption;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.workbench.HelpContext;

/** Draws the best cost of each optimizer against its evaluations while a study runs. */
public final class ConvergenceView extends ViewPart {
    /** The view asks at this pace, so an optimizer that reports often costs the UI thread nothing. */
    private static final int REFRESH_MILLIS = 250;

    private static final Pattern REMARK = Pattern.compile(" \\([^()]*\\)");

    private final Runnable tick = this::refresh;
    private Placeholder placeholder;
    private ChartCanvas canvas;
    private Caption caption;
    private List<IAction> actions = List.of();
    private Optional<StudyRun> run = Optional.empty();
    private long pointsShown;

    @Override
    public void createPartControl(Composite parent) {
        placeholder = new Placeholder(parent);
        HelpContext.VIEWS.applyTo(parent);
        canvas = ChartCanvas.zoomable(placeholder.content());
        Controls.filling().applyTo(canvas);
        caption = new Caption(placeholder.content());
        actions = ChartActions.install(
                canvas, () -> run.orElseThrow().request().study().getParent());
        actions.forEach(getViewSite().getActionBars().getToolBarManager()::add);
        Runs.INSTANCE.watch(canvas, this::refresh);
    }

    @Override
    public void setFocus() {
        placeholder.focus(canvas);
    }

    private void refresh() {
        if (canvas.isDisposed()) {
            return;
        }
        if (!run.equals(Runs.INSTANCE.latest())) {
            run = Runs.INSTANCE.latest();
            pointsShown = 0;
        }
        boolean running = run.filter(StudyRun::isRunning).isPresent();
        long points = run.map(latest -> latest.curves().points()).orElse(0L);
        if (points == 0) {
            placeholder.showAdvice(advice(running));
        } else if (points != pointsShown) {
            draw(chart(run.get().curves().snapshot()));
            pointsShown = points;
        }
        actions.forEach(action -> action.setEnabled(points > 0));
        if (running) {
            canvas.getDisplay().timerExec(REFRESH_MILLIS, tick);
        }
    }

    private String advice(boolean running) {
        if (running) {
            return "No optimizer has started yet.";
        }
        return "While an optimizer runs, its best cost so far is drawn here. "
                + (run.isEmpty()
                        ? Placeholder.HOW_TO_RUN
                        : "The last run used none. Name one in an analysis to watch it.");
    }

    private void draw(Chart chart) {
        placeholder.showContent();
        caption.setText(chart.note());
        if (pointsShown == 0) {
            canvas.show(chart);
        } else {
            canvas.update(chart);
        }
    }

    /**
     * Costs fall by orders of magnitude, and mostly in the first evaluations. So both axes are logarithmic, unless that
     * would hide a cost.
     */
    static Chart.Xy chart(ConvergenceCurves.Snapshot curves) {
        boolean positive = curves.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.y()))
                .noneMatch(cost -> cost <= 0);
        String note = curves.begun() > curves.series().size()
                ? "The latest " + curves.series().size() + " of " + Numbers.count(curves.begun(), "curve") + "."
                : "";
        String remark = sharedRemark(curves.series());
        List<Series> series = curves.series().stream()
                .map(curve -> Series.line(curve.name().replace(remark, ""), curve.x(), curve.y()))
                .toList();
        Axis cost = new Axis("Best cost" + remark, "", positive ? Axis.Scale.LOG : Axis.Scale.LINEAR);
        return new Chart.Xy("Convergence", note, Axis.log("Evaluations", ""), cost, series);
    }

    /** What every name says in brackets, or nothing. Said once on the axis, it keeps the legend small. */
    private static String sharedRemark(List<Series> curves) {
        List<String> remarks = curves.stream()
                .map(curve -> REMARK.matcher(curve.name()))
                .map(found -> found.find() ? found.group() : "")
                .distinct()
                .toList();
        return remarks.size() == 1 ? remarks.get(0) : "";
    }
}
