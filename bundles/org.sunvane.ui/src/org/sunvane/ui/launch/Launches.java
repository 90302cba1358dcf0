package org.sunvane.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.StudyResult;
import org.sunvane.report.Reports;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Runs a study through a launch configuration, so that every run is in the history. For the UI thread. */
public final class Launches {
    static final String TITLE = "Run Study";

    private Launches() {}

    /** Launches the configuration that has this study and analysis, and makes one the first time. */
    public static void run(StudyLaunch wanted) {
        run(wanted, known -> true);
    }

    private static void run(StudyLaunch wanted, Predicate<StudyLaunch> fits) {
        Optional<String> error = wanted.error();
        if (error.isPresent()) {
            Failures.refuse(TITLE, error.get());
            return;
        }
        try {
            List<ILaunchConfiguration> known = matching(wanted, fits);
            DebugUITools.launch(known.isEmpty() ? create(wanted) : known.get(0), ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    /** Runs the whole study of some results again, into their folder. */
    public static void renew(ResultsModel results) {
        results.stored().map(StudyResult::study).ifPresent(study -> {
            Path folder = results.folder().path();
            String name = WorkspaceFiles.at(study)
                    .filter(IFile::exists)
                    .map(file -> file.getFullPath().toString())
                    .orElse(study.toString());
            String written = folder.equals(Reports.defaultFolder(study)) ? "" : Place.name(folder, study.getParent());
            run(
                    new StudyLaunch(name, "", written, 0),
                    known -> known.error().isEmpty() && known.request().folder().equals(folder));
        });
    }

    /** Launches a configuration again, or its like if it has been renamed or deleted. */
    static void repeat(ILaunchConfiguration configuration, StudyLaunch settings) {
        if (configuration.exists() && settings.error().isEmpty()) {
            DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
        } else {
            run(settings);
        }
    }

    static List<ILaunchConfiguration> matching(StudyLaunch wanted, Predicate<StudyLaunch> fits) throws CoreException {
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (ILaunchConfiguration configuration : manager().getLaunchConfigurations(type())) {
            StudyLaunch known = StudyLaunch.read(configuration);
            if (known.study().equals(wanted.study()) && known.only().equals(wanted.only()) && fits.test(known)) {
                found.add(configuration);
            }
        }
        return found;
    }

    private static ILaunchConfiguration create(StudyLaunch settings) throws CoreException {
        ILaunchConfigurationWorkingCopy configuration =
                type().newInstance(null, manager().generateLaunchConfigurationName(settings.name()));
        settings.write(configuration);
        return configuration.doSave();
    }

    private static ILaunchConfigurationType type() {
        return manager().getLaunchConfigurationType(Ids.LAUNCH_TYPE);
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }
}
