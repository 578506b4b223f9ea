package org.montecell.execution;

/** Thrown to abandon a job that must wait, which frees all that it holds. Its work is run again from the start later. */
final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Postponed() {
        super("postponed", null, false, false);
    }
}
