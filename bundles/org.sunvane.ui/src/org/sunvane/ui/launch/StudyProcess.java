package org.sunvane.ui.launch;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.sunvane.ui.run.RunRequest;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.run.Transcript;
import org.sunvane.ui.workbench.Ids;

/** A run as the platform's launch framework knows it, which gives it a console and a Terminate button. */
final class StudyProcess extends PlatformObject implements IProcess, IStreamsProxy {
    private final ILaunch launch;
    private final Map<String, String> attributes = new ConcurrentHashMap<>(Map.of(ATTR_PROCESS_TYPE, Ids.PROCESS_TYPE));
    private final LineStream out = new LineStream();
    private final LineStream err = new LineStream();
    private final RunRequest request;
    private final AtomicReference<Optional<StudyRun>> running;
    private volatile int exitCode;

    private StudyProcess(ILaunch launch, RunRequest request, Runnable again) {
        this.launch = launch;
        this.request = request;
        running = new AtomicReference<>(
                Optional.of(Runs.INSTANCE.start(request, new Transcript(out::println, err::println), again)));
    }

    static void start(ILaunch launch, RunRequest request, Runnable again) {
        StudyProcess process = new StudyProcess(launch, request, again);
        launch.addProcess(process);
        process.fire(DebugEvent.CREATE);
        StudyRun run = process.running.get().orElseThrow();
        run.whenEnded(() -> process.ended(run));
    }

    /** Lets go of the run, so that an old launch does not keep its results in memory. */
    private void ended(StudyRun run) {
        exitCode = run.outcome().orElseThrow().exitCode();
        running.set(Optional.empty());
        fire(DebugEvent.TERMINATE);
    }

    RunRequest request() {
        return request;
    }

    @Override
    public String getLabel() {
        return request.label();
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return running.get().isEmpty();
    }

    @Override
    public void terminate() {
        running.get().ifPresent(StudyRun::cancel);
    }

    @Override
    public int getExitValue() throws DebugException {
        if (!isTerminated()) {
            throw new DebugException(Status.error("The study is still running."));
        }
        return exitCode;
    }

    @Override
    public String getAttribute(String key) {
        return attributes.get(key);
    }

    @Override
    public void setAttribute(String key, String value) {
        attributes.compute(key, (name, old) -> value);
    }

    @Override
    public IStreamsProxy getStreamsProxy() {
        return this;
    }

    @Override
    public IStreamMonitor getOutputStreamMonitor() {
        return out;
    }

    @Override
    public IStreamMonitor getErrorStreamMonitor() {
        return err;
    }

    @Override
    public void write(String input) {
        out.println("A study reads nothing from the console.");
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ILaunch.class) {
            return type.cast(launch);
        }
        return type == ILaunchConfiguration.class ? type.cast(launch.getLaunchConfiguration()) : super.getAdapter(type);
    }

    private void fire(int kind) {
        DebugPlugin debug = DebugPlugin.getDefault();
        if (debug != null) {
            debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
        }
    }
}
