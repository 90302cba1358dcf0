package org.sunvane.ui.workbench;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.browser.IWorkbenchBrowserSupport;

/** Opens a local page in the workbench's internal browser, or else in the system's. For the UI thread. */
public final class Browser {
    private static final String TITLE = "Open in Browser";

    private Browser() {}

    public static void open(Path report) {
        if (Files.isRegularFile(report)) {
            open(report, Optional.empty(), report.getParent().getFileName() + "/" + report.getFileName());
        } else {
            Failures.refuse(TITLE, report + " is no longer there. Run the study again to write it.");
        }
    }

    /**
     * @param anchor only for a page in a folder of the workbench's own, since a file may be written beside it
     * @param name of the browser's tab. Pages that are opened under one name share it
     */
    public static void open(Path page, Optional<String> anchor, String name) {
        URI address = URI.create(page.toUri() + anchor.map(id -> "#" + id).orElse(""));
        IWorkbenchBrowserSupport browsers = PlatformUI.getWorkbench().getBrowserSupport();
        if (isBehindDialog() || !browsers.isInternalWebBrowserAvailable()) {
            openOutside(anchor.isPresent() ? redirect(page, address) : address);
            return;
        }
        try {
            int style = IWorkbenchBrowserSupport.AS_EDITOR | IWorkbenchBrowserSupport.NAVIGATION_BAR;
            browsers.createBrowser(style, name, name, page.toString()).openURL(address.toURL());
        } catch (PartInitException | MalformedURLException e) {
            openOutside(address);
        }
    }

    /** On Linux SWT asks GIO alone, which finds no program where a desktop's MIME database is missing. */
    private static void openOutside(URI address) {
        if (Util.isLinux()) {
            openWith(List.of("xdg-open", address.toString()), () -> launch(address));
        } else {
            launch(address);
        }
    }

    /** Starts a program, and falls back on the UI thread if it is absent or fails. It may run as long as the browser. */
    static void openWith(List<String> command, Runnable otherwise) {
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(opener -> {
                        if (opener.exitValue() != 0) {
                            UiThread.later(otherwise);
                        }
                    });
        } catch (IOException e) {
            otherwise.run();
        }
    }

    private static void launch(URI address) {
        if (!Program.launch(address.toString())) {
            Failures.refuse(TITLE, "No web browser could be started. Open " + address + " in one.");
        }
    }

    /** Systems drop the anchor from the address of a file, so the browser is led there by another page. */
    private static URI redirect(Path page, URI address) {
        try {
            String html =
                    "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0; url=" + address.toASCIIString() + "\">\n";
            return Files.writeString(page.resolveSibling("redirect.html"), html).toUri();
        } catch (IOException e) {
            return address;
        }
    }

    /** A modal dialog would cover the internal browser and keep the mouse from it. */
    private static boolean isBehindDialog() {
        return Arrays.stream(Display.getCurrent().getShells())
                .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0);
    }
}
