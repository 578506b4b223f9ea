package org.montecell.finance.market.libor;

import org.montecell.math.check.Require;

/** The shape (a + b·τ)·exp(-c·τ) + d of a forward rate's volatility, with τ years to its reset (Jäckel 12.11). */
public record Abcd(double a, double b, double c, double d) {
    public static final Abcd FLAT = new Abcd(0, 0, 0, 1);

    public Abcd {
        Require.that(c >= 0 && c <= 100, "c in abcd", c, "be from 0 to 100");
    }

    /** The integral over a stretch of time of the product of two forwards' volatilities, given their resets. */
    double covariance(double reset, double otherReset, double from, double to) {
        if (a == 0 && b == 0) {
            return d * d * (to - from);
        }
        // Counted back from the end of the stretch by u, each volatility is (p + q·u)·exp(-c·u) + d.
        double q = b * StrictMath.exp(-c * (reset - to));
        double p = (a + b * (reset - to)) * StrictMath.exp(-c * (reset - to));
        double otherQ = b * StrictMath.exp(-c * (otherReset - to));
        double otherP = (a + b * (otherReset - to)) * StrictMath.exp(-c * (otherReset - to));
        double length = to - from;
        return p * otherP * moment(0, 2 * c, length)
                + (p * otherQ + q * otherP) * moment(1, 2 * c, length)
                + q * otherQ * moment(2, 2 * c, length)
                + d * ((p + otherP) * moment(0, c, length) + (q + otherQ) * moment(1, c, length) + d * length);
    }

    /** ∫ u^power·exp(-rate·u) du from 0 to the length: by its series where the recursion would cancel. */
    private static double moment(int power, double rate, double length) {
        double scale = power == 0 ? 1 : power == 1 ? length : length * length;
        if (rate * length >= 1) {
            return ((power == 0 ? 1 : power * moment(power - 1, rate, length)) - scale * StrictMath.exp(-rate * length))
                    / rate;
        }
        double sum = 0;
        double term = 1;
        for (int k = 0; k < 20; k++) {
            sum += term / (power + k + 1);
            term *= -rate * length / (k + 1);
        }
        return sum * scale * length;
    }
}
