package org.sunvane.ui.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.sunvane.ui.parts.Exports;
import org.sunvane.ui.parts.Icon;

/** The tool bar and menu of a view with a chart. */
final class ChartActions {
    private ChartActions() {}

    /** @param folder where an export is proposed to go */
    static List<IAction> install(IActionBars bars, ChartCanvas canvas, Supplier<Path> folder) {
        List<IAction> zooms = List.of(
                Icon.ZOOM_IN.action("Zoom In", () -> canvas.look(old -> old.zoomed(Gestures.STEP, Gestures.CENTRE))),
                Icon.ZOOM_OUT.action(
                        "Zoom Out", () -> canvas.look(old -> old.zoomed(1 / Gestures.STEP, Gestures.CENTRE))),
                Icon.ZOOM_RESET.action("Show All", () -> canvas.look(old -> Viewport.WHOLE)));
        zooms.get(0).setToolTipText("Zoom In (or drag a rectangle, or turn the wheel; Shift-drag pans)");
        List<IAction> exports = List.of(
                Icon.EXPORT_PNG.action(
                        "Export as PNG...", () -> export(canvas, folder, "png", scene -> scene::writePng)),
                Icon.EXPORT_SVG.action(
                        "Export as SVG...", () -> export(canvas, folder, "svg", scene -> scene::writeSvg)));
        MenuManager menu = new MenuManager();
        for (IContributionManager manager : List.of(menu, bars.getToolBarManager())) {
            zooms.forEach(manager::add);
            manager.add(new Separator());
            exports.forEach(manager::add);
        }
        canvas.setMenu(menu.createContextMenu(canvas));
        return Stream.concat(zooms.stream(), exports.stream()).toList();
    }

    private static void export(
            ChartCanvas canvas, Supplier<Path> folder, String extension, Function<Scene, Exports.Content> content) {
        canvas.scene()
                .ifPresent(scene -> Exports.ask(
                        canvas.getShell(), folder.get(), scene.chart().title(), extension, content.apply(scene)));
    }
}
