package org.montecell.benchmark;

/** What each case must give, so that the libraries are seen to do the same work. A tolerance is four standard errors. */
public enum Answer {
    /** From 10^8 paths, with a control variate. */
    ASIAN(5.83686, 0.09),
    ASIAN_TO_TOLERANCE(5.83686, 0.004),
    /** Heston's formula. */
    HESTON(10.05548, 0.18),
    /** QuantLib's fixed-point method, to within 0.01%. */
    AMERICAN(4.486674, 4.5e-4),
    /** QuantLib's sum. */
    SWAPS(41.6914738, 1e-6),
    /** Black's formula. */
    CAPLET(0.0030906, 1.8e-4);

    private final double value;
    private final double tolerance;

    Answer(double value, double tolerance) {
        this.value = value;
        this.tolerance = tolerance;
    }

    public double check(double price) {
        return check(price, value, tolerance);
    }

    /** Returns the result, if it is within the tolerance of the reference. */
    public static double check(double result, double reference, double tolerance) {
        if (!(Math.abs(result - reference) < tolerance)) {
            throw new IllegalStateException("the result is " + result + ", in place of " + reference);
        }
        return result;
    }
}
