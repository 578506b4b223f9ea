package org.montecell.math.correlation.repair.problem;

import java.util.OptionalDouble;

/**
 * What a method found: a symmetric matrix whose diagonal is 1 and whose eigenvalues are not negative, to within rounding.
 *
 * @param shrinkage the fraction taken off each free entry, if the method works that way
 */
@SuppressWarnings("ArrayRecordComponent") // handed from one stage to the next, and never shared or compared
public record Solution(double[][] matrix, int iterations, OptionalDouble shrinkage) {
    public Solution(double[][] matrix, int iterations) {
        this(matrix, iterations, OptionalDouble.empty());
    }
}
