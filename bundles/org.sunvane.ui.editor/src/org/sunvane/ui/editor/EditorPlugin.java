package org.sunvane.ui.editor;

import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;
import org.sunvane.ui.editor.problems.Validation;

/** Keeps studies validated for as long as the bundle runs. */
public final class EditorPlugin extends Plugin {

    private final Validation validation = new Validation();

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        validation.start();
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        validation.stop();
        super.stop(context);
    }
}
