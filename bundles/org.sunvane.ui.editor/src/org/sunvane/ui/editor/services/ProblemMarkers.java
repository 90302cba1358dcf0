package org.sunvane.ui.editor.services;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/** Puts a problem in the terms of the platform's markers. */
public final class ProblemMarkers {
    /** A marker's attribute may not pass 65,535 bytes, and a message may quote a value of any length. */
    private static final int MAX_MESSAGE_LENGTH = 4000;

    private static final String CODE = "code";

    private ProblemMarkers() {}

    /**
     * The attributes of its marker, to which the caller may add. Creating a marker with all of them in one step lets no
     * reader find half a marker.
     */
    public static Map<String, Object> attributes(Problem problem) {
        Place place = problem.place();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, severity(problem));
        attributes.put(IMarker.MESSAGE, message(problem));
        attributes.put(CODE, problem.code());
        if (place.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, place.line());
        }
        if (place.offset() >= 0) {
            attributes.put(IMarker.CHAR_START, place.offset());
            attributes.put(IMarker.CHAR_END, place.offset() + place.length());
        }
        return attributes;
    }

    public static String message(Problem problem) {
        String message = problem.message();
        return message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "…" : message;
    }

    private static int severity(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
    }
}
