package org.sunvane.launcher.connect;

import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;
import org.sunvane.cli.ProcessTerminal;

/** The run that fills the start-up cache: it stores the resolved framework, and loads the classes that commands use. */
public final class Training {
    /** Between them, these short studies use most kinds of analysis, reader and chart. */
    private static final List<String> STUDIES =
            List.of("pv-cell", "pv-day", "radiation-debilt", "weather-year", "air-density", "home-battery");

    private Training() {}

    /** Takes the folder of examples. A command that fails, as without that folder, only leaves the archive smaller. */
    public static void main(String[] arguments) throws BundleException, InterruptedException {
        HeadlessFramework framework =
                new HeadlessFramework(Path.of(System.getProperty(HeadlessFramework.STORAGE)), false);
        new ProcessTerminal().execute("--help");
        for (String name : STUDIES) {
            String study = Path.of(arguments[0], name + ".study").toString();
            new ProcessTerminal().execute("format", "--check", study);
            new ProcessTerminal().execute("check", study);
            new ProcessTerminal().execute("run", study, "--out", name);
        }
        framework.stop();
        System.exit(0);
    }
}
