package org.sunvane.ui.launch;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Launches a study in this process. */
public final class StudyLaunchDelegate extends LaunchConfigurationDelegate {
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        StudyLaunch settings = StudyLaunch.read(configuration);
        Optional<String> error = settings.error();
        if (error.isPresent()) {
            throw new CoreException(Status.error(error.get()));
        }
        StudyProcess.start(launch, settings.request(), () -> Launches.repeat(configuration, settings));
    }
}
