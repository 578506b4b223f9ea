package org.montecell.math.numerics;

/** Integrals of exp(-speed·t) that stay accurate as the speed goes to zero. */
public final class Decay {
    private Decay() {}

    /** ∫ exp(-speed·t) dt from 0 to {@code time}. */
    public static double integral(double speed, double time) {
        double exponent = speed * time;
        return exponent == 0 ? time : -StrictMath.expm1(-exponent) / exponent * time;
    }
}
