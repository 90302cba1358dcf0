package org.sunvane.ui.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.sunvane.ui.export.ChartExportDialog;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** The actions and the menu of a chart. */
public final class ChartActions {
    private ChartActions() {}

    /**
     * Gives the canvas its menu, and returns the same actions for a tool bar.
     *
     * @param folder where an export is proposed to go
     */
    public static List<IAction> install(ChartCanvas canvas, Supplier<Path> folder) {
        List<IAction> actions = List.of(
                Icon.ZOOM_IN.action(
                        "Zoom In",
                        () -> canvas.changeViewport(old -> old.zoomed(ZoomGestures.STEP, ZoomGestures.CENTRE))),
                Icon.ZOOM_OUT.action(
                        "Zoom Out",
                        () -> canvas.changeViewport(old -> old.zoomed(1 / ZoomGestures.STEP, ZoomGestures.CENTRE))),
                Icon.ZOOM_RESET.action("Show All", () -> canvas.changeViewport(old -> Viewport.WHOLE)),
                Icon.EXPORT.action(
                        "Export...",
                        () -> canvas.zoomedChart()
                                .ifPresent(zoomedChart -> new ChartExportDialog(
                                                canvas.getShell(),
                                                zoomedChart.chart(),
                                                zoomedChart.zoom(),
                                                folder.get()
                                                        .resolve(WorkspaceFiles.fileName(zoomedChart
                                                                .chart()
                                                                .title())))
                                        .open())));
        actions.get(0).setToolTipText("Zoom In (or drag a rectangle, or turn the wheel; Shift-drag pans)");
        MenuManager menu = new MenuManager();
        actions.forEach(menu::add);
        canvas.setMenu(menu.createContextMenu(canvas));
        return actions;
    }
}
