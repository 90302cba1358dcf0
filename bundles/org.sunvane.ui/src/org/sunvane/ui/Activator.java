package org.sunvane.ui;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.run.RunMarkers;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.widgets.VirtualItems;
import org.sunvane.ui.workbench.UiThread;

/** Keeps the workspace's listeners and the runs' jobs within the life of the bundle. */
public final class Activator implements BundleActivator {
    private final IResourceChangeListener outdatedMarkers = RunMarkers::removeOutdated;
    private final IResourceChangeListener staleResults = ResultsRegistry::workspaceChanged;

    @Override
    public void start(BundleContext context) {
        UiThread.later(VirtualItems::hideFromThemes);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(outdatedMarkers, IResourceChangeEvent.POST_CHANGE);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(staleResults, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(outdatedMarkers);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(staleResults);
        Runs.INSTANCE.stopAll();
    }
}
