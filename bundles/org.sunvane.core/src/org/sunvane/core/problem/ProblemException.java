package org.sunvane.core.problem;

import java.util.List;
import java.util.function.UnaryOperator;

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

    /** An exception with each of these problems changed, as to give it a place. */
    public ProblemException map(UnaryOperator<Problem> change) {
        return new ProblemException(problems.stream().map(change).toList());
    }
}
