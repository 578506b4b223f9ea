package org.montecell.execution;

/** A job ended early: it was cancelled, or it reached its time limit. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoppedException(String message) {
        super(message);
    }
}
