package org.sunvane.core.problem;

import java.util.List;

/** Stops work that a user's mistake makes impossible. Front ends show its problems and never its stack. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ProblemException(List<Problem> problems) {
        super(problems.get(0).message());
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The first problem, which is usually the only one. */
    public Problem problem() {
        return problems.get(0);
    }
}
