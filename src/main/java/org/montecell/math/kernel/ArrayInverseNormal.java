package org.montecell.math.kernel;

import org.montecell.math.numerics.Normal;

/**
 * {@link Normal#inverse} of a whole array, to about 1e-15 relative. {@link BodyQuantile} runs on every lane, and then the
 * few lanes in the tails are put right one by one.
 */
final class ArrayInverseNormal {
    private final double[] variables;
    private final int[] tailLanes;

    ArrayInverseNormal(int capacity) {
        variables = new double[capacity];
        tailLanes = new int[capacity];
    }

    /** The uniforms must lie strictly between 0 and 1, in another array than the normals. */
    void apply(double[] uniforms, double[] normals) {
        int n = uniforms.length;
        centre(uniforms, variables, normals, n);
        multiplyByNumerator(variables, normals, n);
        divideByDenominator(variables, normals, n);

        int tails = Signs.findNegative(variables, tailLanes, n);
        for (int k = 0; k < tails; k++) {
            normals[tailLanes[k]] = Normal.inverse(uniforms[tailLanes[k]]);
        }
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
}
