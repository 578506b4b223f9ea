package org.montecell.execution;

/** Unwinds a job's work, and so frees all that it holds. The work is pure, and starts again later. */
final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Postponed() {
        super("postponed", null, false, false);
    }
}
