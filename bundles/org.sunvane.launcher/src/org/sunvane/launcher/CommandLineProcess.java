package org.sunvane.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java that runs a command. */
final class CommandLineProcess {
    static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
    static final String FIRST_TIER_ONLY = "-XX:TieredStopAtLevel=1";

    /** These are over before the optimizing compiler could repay its work. */
    private static final Set<String> BRIEF =
            Set.of("", "check", "format", "reference", "weather", "help", "--help", "-h", "--version", "-V");

    /**
     * Much of a short run's processor time goes into optimizing code that is nearly done with. So code must be twenty times
     * hotter than by default, but for the dispatch kernels, whose vector code is very slow until it is optimized. The first
     * tier inlines little, since it would compile the same profiling code again in every caller.
     */
    private static final List<String> LATE_OPTIMIZING = List.of(
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=800000",
            "-XX:C1MaxInlineSize=12",
            "-XX:C1MaxInlineLevel=2",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,org.sunvane.plant.dispatch.*::*,0.05");

    private CommandLineProcess() {}

    /** The words before the command's own. */
    static List<String> java(Installation installation, String command) throws IOException, CannotStart {
        installation.plugin("org.eclipse.osgi");
        installation.plugin("org.sunvane.cli");
        List<String> extras =
                Environment.extraPlugins().stream().map(Path::toString).toList();
        List<String> installed = new UserArea(installation)
                .installed().stream().map(Path::toString).toList();
        Optional<StartupCache> cache = StartupCache.of(installation);
        List<String> words =
                common(installation, cache.map(StartupCache::classPath).orElse(installation.headless()));
        cache.ifPresent(found -> words.addAll(found.options()));
        words.add("-Dsunvane.plugins=" + String.join(File.pathSeparator, extras));
        words.add("-Dsunvane.installed=" + String.join(File.pathSeparator, installed));
        words.addAll(BRIEF.contains(command) ? List.of(FIRST_TIER_ONLY) : LATE_OPTIMIZING);
        if ("run".equals(command)) {
            words.add(VECTOR_API);
        }
        words.addAll(Environment.javaOptions());
        words.add("org.sunvane.launcher.connect.Main");
        return words;
    }

    /** What a class archive must be made with, to be of use. */
    static List<String> common(Installation installation, List<Path> classPath) {
        List<String> words = Environment.java(installation);
        boolean ownCollector = Stream.of("SUNVANE_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .flatMap(name -> Environment.variable(name).stream())
                .anyMatch(options -> options.matches("(?s).*-XX:\\+Use\\w+GC\\b.*"));
        if (!ownCollector) {
            words.addAll(List.of("-XX:+UseSerialGC", "-Xmn32m"));
        }
        words.addAll(List.of(
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        return words;
    }
}
