package org.montecell.execution;

/** There is too much other work for a job. It may succeed later. */
public final class OverloadedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverloadedException(String message) {
        super(message);
    }
}
