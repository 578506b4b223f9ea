package org.montecell.math.correlation.repair;

import java.util.OptionalDouble;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationCheck;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.repair.angles.Hypersphere;
import org.montecell.math.correlation.repair.problem.RepairMethod;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.correlation.repair.problem.Solution;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * A valid correlation matrix close to an invalid one (Jäckel, chapter 6).
 *
 * @param matrix exactly symmetric, with an exactly unit diagonal
 * @param check of that matrix, which it has passed
 * @param shrinkage for the shrink method, the fraction taken off each free entry
 */
public record CorrelationRepair(SquareMatrix matrix, CorrelationCheck check, int iterations, OptionalDouble shrinkage) {
    /** A matrix that already meets the request comes back unchanged. Failure to converge is a refusal. */
    public static CorrelationRepair of(RepairRequest request, Job job) {
        SquareMatrix.reserve(request.matrix().order(), copies(request));
        // X has no eigenvalue below f just when (X - f·I)/(1 - f) is valid, so the methods need know nothing of floors.
        double floor = request.options().minEigenvalue();
        double[][] target = request.matrix().symmetrised();
        for (int i = 0; i < target.length; i++) {
            VectorOps.divide(target[i], 1 - floor);
            target[i][i] = 1;
        }
        SymmetricEigen eigen = SymmetricEigen.of(target);
        job.checkpoint();
        boolean unchanged = eigen.smallest() * (1 - floor) >= -CorrelationCheck.eigenvalueRounding(target.length)
                && CorrelationCheck.rankOf(eigen.values()) <= request.maxRank();
        Solution solution = unchanged
                ? new Solution(
                        target,
                        0,
                        request.method() == RepairMethod.SHRINK ? OptionalDouble.of(0) : OptionalDouble.empty())
                : solve(request, target, eigen, job);

        double[][] entries = request.matrix().symmetrised();
        for (int i = 0; i < entries.length && !unchanged; i++) {
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] = request.isFixed(i, j) ? entries[i][j] : (1 - floor) * solution.matrix()[i][j];
            }
        }
        SquareMatrix repaired = SquareMatrix.tidied(entries);
        CorrelationCheck check = CorrelationCheck.of(repaired);
        if (!check.isValid()) {
            throw new InvalidInputException(
                    "the " + request.method().keyword() + " method did not converge to a valid matrix: "
                            + check.problems().get(0));
        }
        return new CorrelationRepair(repaired, check, solution.iterations(), solution.shrinkage());
    }

    /** How many matrices a method holds at once. A search over angles keeps a history of its factors. */
    private static int copies(RepairRequest request) {
        int order = request.matrix().order();
        return switch (request.method()) {
            case SPECTRAL, SHRINK -> 8;
            case NEAREST -> request.weights().isPresent() || request.fixed().isPresent() ? 20 : 11;
            case HYPERSPHERE, TRIANGULAR -> 10 + 30 * Math.min(order, request.maxRank()) / order;
        };
    }

    private static Solution solve(RepairRequest request, double[][] target, SymmetricEigen eigen, Job job) {
        return switch (request.method()) {
            case NEAREST -> new Nearest(request, target, job).solve(eigen);
            case HYPERSPHERE, TRIANGULAR -> Hypersphere.solve(request, target, eigen, job);
            case SHRINK -> Shrinking.solve(request, target, eigen, job);
            case SPECTRAL -> {
                double[][] loadings = eigen.loadings(Math.min(request.maxRank(), eigen.countAbove(0)));
                yield new Solution(Matrices.gram(CorrelationMatrix.stretched(loadings), job), 0);
            }
        };
    }
}
