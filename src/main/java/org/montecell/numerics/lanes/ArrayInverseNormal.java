package org.montecell.numerics.lanes;

import org.montecell.numerics.Normal;
import org.montecell.numerics.WichuraQuantile;

/**
 * {@link Normal#inverse} of a whole array. The central formula runs on every lane. The 15% of lanes in the tails are
 * then packed into a dense array without branching, and the tail formula runs on that.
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
        centralNumerators(uniforms, variables, numerators, n);
        centralRatios(variables, numerators, normals, n);

        int tails = findTails(variables, tailLanes, n);
        gather(uniforms, tailLanes, depths, tails);
        log.apply(depths, depths, tails);
        roots(depths, tails);
        nearNumerators(depths, numerators, tails);
        nearRatios(depths, numerators, tails);
        scatter(uniforms, normals, tails);
    }

    private static void centralNumerators(double[] uniforms, double[] variables, double[] numerators, int n) {
        for (int i = 0; i < n; i++) {
            double q = uniforms[i] - 0.5;
            double r = WichuraQuantile.centralVariable(q);
            variables[i] = r;
            numerators[i] = q * WichuraQuantile.centralNumerator(r);
        }
    }

    private static void centralRatios(double[] variables, double[] numerators, double[] normals, int n) {
        for (int i = 0; i < n; i++) {
            normals[i] = numerators[i] / WichuraQuantile.centralDenominator(variables[i]);
        }
    }

    private static int findTails(double[] variables, int[] tailLanes, int n) {
        int tails = 0;
        for (int i = 0; i < n; i++) {
            tailLanes[tails] = i;
            tails += (int) (Double.doubleToRawLongBits(variables[i]) >>> 63);
        }
        return tails;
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
