package org.montecell.math.correlation.repair.angles;

import java.util.Optional;

/** Half a sum of squared errors of B·Bᵀ, as a function of the factors B. */
interface ErrorMeasure {
    /** Returns the error, and sets each row of {@code slopes} to its gradient in that row of B. */
    double evaluate(double[][] factors, double[][] slopes);

    /** For each row, the total weight on its errors. */
    double[] stiffness();

    /** At a stationary point, a further column that would lower the error. Empty if the minimum is global. */
    Optional<double[]> missingColumn(double[][] factors, double tolerance);
}
