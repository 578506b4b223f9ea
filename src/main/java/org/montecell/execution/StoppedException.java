package org.montecell.execution;

/** A job ended early: it was cancelled, it reached its time limit, or it cannot fit in the heap. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoppedException(String message) {
        super(message);
    }

    static StoppedException cancelled() {
        return new StoppedException("cancelled");
    }
}
