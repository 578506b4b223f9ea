package org.montecell.finance.model;

/** How a path responds, on fixed noise, to a small change in an input. */
public enum Smoothness {
    /** It moves continuously, so its slope gives a Greek. */
    SMOOTH,
    /** It moves continuously, but perhaps as steeply as a jump, which the slopes on the paths would miss. */
    STEEP,
    /** It may jump, but by too little to change when an option should be exercised. */
    SLIGHT_JUMPS,
    JUMPS;

    public static Smoothness smoothIf(boolean condition) {
        return condition ? SMOOTH : JUMPS;
    }

    public boolean isContinuous() {
        return this == SMOOTH || this == STEEP;
    }
}
