package org.montecell.math.correlation.repair;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationCheck;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.correlation.repair.problem.Solution;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * The valid matrix α·T + (1 - α)·C with the least α, where T keeps the fixed entries and is otherwise the identity
 * (Higham, Strabić and Šego, 2016).
 */
final class Shrinking {
    private static final int MAX_ITERATIONS = 100;

    private Shrinking() {}

    /** The smallest eigenvalue is concave in α, so Newton's method climbs to its zero without overshooting. */
    static Solution solve(RepairRequest request, double[][] target, SymmetricEigen start, Job job) {
        int order = target.length;
        double zero = CorrelationCheck.eigenvalueRounding(order);
        double[][] anchor = shrunk(request, target, 0);
        if (request.fixed().isPresent() && SymmetricEigen.valuesOf(anchor)[order - 1] < -zero / 2) {
            FixedSubmatrices.face(request, target, job); // names a block that is at fault, if there is one
            throw new InvalidInputException("the shrink method needs the fixed entries to make a valid matrix when"
                    + " all the others are 0, as valid blocks do, but these do not. Use nearest");
        }
        SymmetricEigen eigen = start;
        double kept = 1;
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            double[] weakest = eigen.vector(order - 1);
            double anchored = IntStream.range(0, order)
                    .mapToDouble(i -> weakest[i] * VectorOps.dot(anchor[i], weakest))
                    .sum();
            kept *= Math.max(0, anchored) / (Math.max(0, anchored) - eigen.smallest());
            double[][] matrix = shrunk(request, target, kept);
            eigen = SymmetricEigen.of(matrix);
            job.checkpoint();
            if (eigen.smallest() >= -zero / 2) {
                return new Solution(matrix, iteration, OptionalDouble.of(1 - kept));
            }
        }
        throw new InvalidInputException("the shrink method did not converge in " + MAX_ITERATIONS + " iterations");
    }

    private static double[][] shrunk(RepairRequest request, double[][] target, double kept) {
        double[][] matrix = Matrices.copy(target);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] *= i == j || request.isFixed(i, j) ? 1 : kept;
            }
        }
        return matrix;
    }
}
