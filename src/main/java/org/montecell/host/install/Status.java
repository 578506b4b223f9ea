package org.montecell.host.install;

/**
 * One thing that was done or found.
 *
 * @param advice what the user should do about it; empty if nothing
 */
public record Status(Level level, String message, String advice) {
    /** How much it matters. */
    public enum Level {
        OK,
        /** Nothing is broken, but a step may be left to the user. */
        NOTE,
        FAULT
    }

    static Status ok(String message) {
        return new Status(Level.OK, message, "");
    }

    static Status note(String message, String advice) {
        return new Status(Level.NOTE, message, advice);
    }

    static Status fault(String message, String cure) {
        return new Status(Level.FAULT, message, cure);
    }
}
