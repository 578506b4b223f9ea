package org.montecell.finance.product;

/** What is known of how a product's payments depend on the path. */
public enum PayoffShape {
    /** Nothing: they may have no ceiling, be as steep as a jump, or depend on the time itself. */
    UNKNOWN,
    /** Their slopes are moderate between any jumps, but they have no ceiling. */
    UNBOUNDED,
    /** They have a ceiling too, so paths too rare to be drawn cannot carry much of the value. */
    BOUNDED;

    public static PayoffShape boundedIf(boolean condition) {
        return condition ? BOUNDED : UNBOUNDED;
    }
}
