package org.montecell.math.check;

/** Range checks that return their argument. None lets NaN or an infinity through. */
public final class Require {
    private Require() {}

    public static double finite(String name, double value) {
        return that(true, name, value, "be finite");
    }

    public static double positive(String name, double value) {
        return that(value > 0, name, value, "be positive");
    }

    public static double nonNegative(String name, double value) {
        return that(value >= 0, name, value, "not be negative");
    }

    /** Refuses with "NAME is VALUE, but must RULE" unless the rule holds. */
    public static double that(boolean holds, String name, double value, String rule) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(name + " is " + value + ", but must be finite");
        }
        if (!holds) {
            throw new InvalidInputException(name + " is " + Decimals.exact(value) + ", but must " + rule);
        }
        return value;
    }
}
