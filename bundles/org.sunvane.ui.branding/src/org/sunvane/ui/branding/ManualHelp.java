package org.sunvane.ui.branding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.help.IContextProvider;
import org.eclipse.help.IHelpResource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.osgi.framework.FrameworkUtil;
import org.sunvane.help.Manual;
import org.sunvane.ui.workbench.Browser;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.Views;

/**
 * The product's help: the manual as static pages in a browser. The platform's own help window runs a web server, and
 * its search needs Java 21.
 */
public final class ManualHelp extends AbstractHelpUI {
    private static final String PREFIX = "/" + Manual.BUNDLE + "/";

    private Optional<Path> site = Optional.empty();

    @Override
    public void displayHelp() {
        displayHelpResource(Manual.HOME);
    }

    @Override
    public void displayDynamicHelp() {
        HelpKeyHandler.askFocusedControl();
    }

    /** The active part may know better than the control, as the study editor does from its caret. */
    @Override
    public void displayContext(IContext context, int x, int y) {
        displayHelpResource(Views.page()
                .filter(page -> page.getWorkbenchWindow().getShell()
                        == Display.getCurrent().getActiveShell())
                .map(page -> Adapters.adapt(page.getActivePart(), IContextProvider.class))
                .map(provider -> provider.getContext(null))
                .or(() -> Optional.ofNullable(context))
                .flatMap(found -> Arrays.stream(found.getRelatedTopics()).findFirst())
                .map(IHelpResource::getHref)
                .orElse(Manual.HOME));
    }

    @Override
    public void displaySearch() {
        search("");
    }

    @Override
    public void search(String expression) {
        ManualSearchDialog.choose(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), expression)
                .ifPresent(section -> displayHelpResource(section.href()));
    }

    @Override
    public void displayHelpResource(String href) {
        String[] parts = (href.startsWith(PREFIX) ? href.substring(PREFIX.length()) : href).split("#", 2);
        try {
            Path page = site().resolve(parts[0]);
            Browser.open(
                    Files.isRegularFile(page) ? page : site().resolve(Manual.HOME),
                    Arrays.stream(parts).skip(1).findFirst(),
                    "Manual");
        } catch (IOException e) {
            Failures.refuse(
                    "Help",
                    "The manual cannot be written into the workspace (" + e.getMessage()
                            + "). Read it in the folder docs of the installation.");
        }
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }

    /** Written once in a session, so that it is always that of the installed version. */
    private Path site() throws IOException {
        if (site.isEmpty()) {
            Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ManualHelp.class))
                    .toPath();
            Manual.installed().writeSite(folder);
            site = Optional.of(folder);
        }
        return site.get();
    }
}
