package org.sunvane.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.sunvane.ui.parts.Failures;
import org.sunvane.ui.parts.Ids;

/** Runs a study through a launch configuration, so that every run is in the history. For the UI thread. */
public final class Launches {
    static final String TITLE = "Run Study";

    private Launches() {}

    /** Launches the configuration that has this study and analysis, and makes one the first time. */
    public static void run(StudyLaunch wanted) {
        Optional<String> objection = wanted.objection();
        if (objection.isPresent()) {
            Failures.refuse(TITLE, objection.get());
            return;
        }
        try {
            List<ILaunchConfiguration> known = matching(wanted);
            DebugUITools.launch(known.isEmpty() ? create(wanted) : known.get(0), ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    /** Launches a configuration again, or its like if it has been renamed or deleted. */
    static void repeat(ILaunchConfiguration configuration, StudyLaunch settings) {
        if (configuration.exists() && settings.objection().isEmpty()) {
            DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
        } else {
            run(settings);
        }
    }

    static List<ILaunchConfiguration> matching(StudyLaunch wanted) throws CoreException {
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (ILaunchConfiguration configuration : manager().getLaunchConfigurations(type())) {
            StudyLaunch known = StudyLaunch.read(configuration);
            if (known.study().equals(wanted.study()) && known.only().equals(wanted.only())) {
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
