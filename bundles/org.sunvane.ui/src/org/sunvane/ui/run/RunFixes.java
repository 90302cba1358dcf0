package org.sunvane.ui.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.editor.services.SettingWriter;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;

/** Quick Fix for a run's markers: a problem in a data file may be solved by a setting of its data block. */
public final class RunFixes implements IMarkerResolutionGenerator2 {
    /** These markers do not outlast the session, so neither need their fixes. */
    private static final Map<IMarker, List<Fix>> OFFERED = new ConcurrentHashMap<>();

    /** Opens the study, and writes the settings of a fix into it. */
    public static void apply(Fix fix) {
        Views.page()
                .ifPresent(page -> Places.edit(page, fix.block().file(), editor -> SettingWriter.write(editor, fix)));
    }

    /** The fixes that still hold after a run, which are those that name a block. */
    public static List<Fix> of(Problem problem) {
        return problem.fixes().stream()
                .filter(fix -> fix.setsKeys() && fix.block().isKnown())
                .toList();
    }

    static void offer(IMarker marker, Problem problem) {
        if (!of(problem).isEmpty()) {
            OFFERED.put(marker, of(problem));
        }
    }

    static void forget(IMarker marker) {
        OFFERED.remove(marker);
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return OFFERED.containsKey(marker);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return OFFERED.getOrDefault(marker, List.of()).stream()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label() + " in " + fix.block().file().getFileName();
        }

        @Override
        public void run(IMarker marker) {
            apply(fix);
        }
    }
}
