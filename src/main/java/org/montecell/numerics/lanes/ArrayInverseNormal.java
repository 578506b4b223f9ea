package org.montecell.numerics.lanes;

import org.montecell.numerics.Normal;
import org.montecell.numerics.WichuraQuantile;

/**
 * {@link Normal#inverse} of a whole array, to about 1e-15 relative. {@link BodyQuantile} runs on every lane. The few lanes
 * in the tails are then packed into a dense array, and Wichura's tail formula runs on that.
 */
final class ArrayInverseNormal {
    private final ArrayLog log;
    private final double[] variables;
    private final double[] numerators;
    private final double[] depths;
    private final int[] tailLanes;

    ArrayInverseNormal(int capacity, ArrayLog log) {
        this.log = log;
        variables = new double[capacity];
        numerators = new double[capacity];
        depths = new double[capacity];
        tailLanes = new int[capacity];
    }

    /** The uniforms must lie strictly between 0 and 1, in another array than the normals. */
    void apply(double[] uniforms, double[] normals) {
        int n = uniforms.length;
        centre(uniforms, variables, normals, n);
        multiplyByNumerator(variables, normals, n);
        divideByDenominator(variables, normals, n);

        int tails = Signs.findNegative(variables, tailLanes, n);
        gather(uniforms, tailLanes, depths, tails);
        log.apply(depths, depths, tails);
        roots(depths, tails);
        nearNumerators(depths, numerators, tails);
        nearRatios(depths, numerators, tails);
        scatter(uniforms, normals, tails);
    }

    private static void centre(double[] uniforms, double[] variables, double[] normals, int n) {
        for (int i = 0; i < n; i++) {
            double p = uniforms[i];
            variables[i] = BodyQuantile.variable(p);
            normals[i] = p - 0.5;
        }
    }

    private static void multiplyByNumerator(double[] variables, double[] normals, int n) {
        for (int i = 0; i < n; i++) {
            normals[i] = BodyQuantile.numerator(normals[i], variables[i]);
        }
    }

    private static void divideByDenominator(double[] variables, double[] normals, int n) {
        for (int i = 0; i < n; i++) {
            normals[i] /= BodyQuantile.denominator(variables[i]);
        }
    }

    private static void gather(double[] uniforms, int[] tailLanes, double[] probabilities, int tails) {
        for (int i = 0; i < tails; i++) {
            double p = uniforms[tailLanes[i]];
            // Positive doubles order as their bits do, and an integer minimum needs no branch.
            long bits = Double.doubleToRawLongBits(p);
            long excess = Double.doubleToRawLongBits(1 - p) - bits;
            probabilities[i] = Double.longBitsToDouble(bits + (excess & (excess >> 63)));
        }
    }

    private static void roots(double[] logarithms, int tails) {
        for (int i = 0; i < tails; i++) {
            logarithms[i] = Math.sqrt(-logarithms[i]);
        }
    }

    private static void nearNumerators(double[] depths, double[] numerators, int tails) {
        for (int i = 0; i < tails; i++) {
            numerators[i] = WichuraQuantile.nearNumerator(depths[i] - WichuraQuantile.NEAR_TAIL_ORIGIN);
        }
    }

    private static void nearRatios(double[] depths, double[] numerators, int tails) {
        for (int i = 0; i < tails; i++) {
            numerators[i] /= WichuraQuantile.nearDenominator(depths[i] - WichuraQuantile.NEAR_TAIL_ORIGIN);
        }
    }

    private void scatter(double[] uniforms, double[] normals, int tails) {
        for (int i = 0; i < tails; i++) {
            int lane = tailLanes[i];
            double size = depths[i] <= WichuraQuantile.FAR_TAIL ? numerators[i] : WichuraQuantile.tail(depths[i]);
            normals[lane] = Math.copySign(size, uniforms[lane] - 0.5);
        }
    }
}
