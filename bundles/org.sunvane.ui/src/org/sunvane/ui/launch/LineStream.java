package org.sunvane.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;

/** A stream of a {@link StudyProcess}. It keeps its lines until the console, which comes later, has taken them. */
final class LineStream implements IFlushableStreamMonitor {
    private final List<IStreamListener> listeners = new ArrayList<>();
    private final StringBuilder waiting = new StringBuilder();
    private boolean buffered = true;

    /** A line is either kept or passed on, so a console that is just connecting gets it once and in order. */
    synchronized void println(String line) {
        String text = line + System.lineSeparator();
        if (buffered) {
            waiting.append(text);
        } else {
            List.copyOf(listeners).forEach(listener -> listener.streamAppended(text, this));
        }
    }

    @Override
    public synchronized void addListener(IStreamListener listener) {
        listeners.add(listener);
    }

    @Override
    public synchronized void removeListener(IStreamListener listener) {
        listeners.remove(listener);
    }

    @Override
    public synchronized String getContents() {
        return waiting.toString();
    }

    @Override
    public synchronized void flushContents() {
        waiting.setLength(0);
    }

    @Override
    public synchronized void setBuffered(boolean buffer) {
        buffered = buffer;
    }

    @Override
    public synchronized boolean isBuffered() {
        return buffered;
    }
}
