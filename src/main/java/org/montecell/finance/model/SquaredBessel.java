package org.montecell.finance.model;

import org.montecell.math.kernel.VectorOps;

/** The part of an exact squared Bessel step that the CEV and CIR models share. */
public final class SquaredBessel {
    private SquaredBessel() {}

    /** x becomes (√(x - threshold) + √time·first)² + time·second², or 0 where it is not above the threshold. */
    public static void stepUnlessAbsorbed(
            double[] x, double[] threshold, double time, double[] first, double[] second) {
        double deviation = Math.sqrt(time);
        for (int i = 0; i < x.length; i++) {
            double rest = x[i] - threshold[i];
            double root = Math.sqrt(Math.max(rest, 0.0)) + deviation * first[i];
            x[i] = VectorOps.step(rest) * (root * root + time * second[i] * second[i]);
        }
    }
}
