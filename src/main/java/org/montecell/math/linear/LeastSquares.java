package org.montecell.math.linear;

import java.util.Arrays;
import org.montecell.math.kernel.VectorOps;

/** Linear regression from sums of products, for a few regressors that may be collinear. */
public final class LeastSquares {
    /** A regressor is dropped if the earlier ones explain all but this fraction of it. */
    private static final double COLLINEAR = 1e-11;

    private LeastSquares() {}

    /**
     * Solves XᵀX·b = Xᵀy by Cholesky's method. A dropped regressor gets the coefficient 0.
     *
     * @param products the lower triangle of XᵀX
     */
    public static double[] solve(double[][] products, double[] right) {
        int n = right.length;
        double[][] lower = lowerRoot(products, n);
        double[] solution = new double[n];
        for (int i = 0; i < n; i++) {
            solution[i] = lower[i][i] == 0 ? 0 : (right[i] - VectorOps.dot(lower[i], solution)) / lower[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            if (lower[i][i] > 0) {
                for (int j = i + 1; j < n; j++) {
                    solution[i] -= lower[j][i] * solution[j];
                }
                solution[i] /= lower[i][i];
            }
        }
        return solution;
    }

    /** The coefficients of the regressors, each an array over the observations. */
    public static double[] fit(double[][] regressors, double[] observed) {
        double[][] products = new double[regressors.length][regressors.length];
        for (int i = 0; i < regressors.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = VectorOps.dot(regressors[i], regressors[j]);
            }
        }
        return solve(
                products,
                Arrays.stream(regressors)
                        .mapToDouble(regressor -> VectorOps.dot(regressor, observed))
                        .toArray());
    }

    /** The sum of the squared residuals. */
    public static double misfit(double[][] regressors, double[] coefficients, double[] observed) {
        double[] residuals = observed.clone();
        VectorOps.addCombination(residuals, -1, coefficients, term -> regressors[term], 0, coefficients.length);
        return VectorOps.dot(residuals, residuals);
    }

    /** The Cholesky root of the leading part of a covariance matrix. A variable that the earlier ones explain has a column of zeros. */
    public static double[][] lowerRoot(double[][] covariance, int order) {
        double[][] lower = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] =
                        lower[j][j] == 0 ? 0 : (covariance[i][j] - VectorOps.dot(lower[i], lower[j])) / lower[j][j];
            }
            double rest = covariance[i][i] - VectorOps.dot(lower[i], lower[i]);
            lower[i][i] = rest > COLLINEAR * covariance[i][i] ? Math.sqrt(rest) : 0;
        }
        return lower;
    }
}
