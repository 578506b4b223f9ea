package org.montecell.math.correlation.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationCheck;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.linear.SymmetricEigen;

/**
 * Examines sets of variables whose correlations with each other are all fixed. An invalid block admits no repair. A
 * singular one, such as a correlation fixed at 1, confines every solution to a subspace. Newton's method converges only if
 * it works within that subspace (facial reduction: Borwein and Wolkowicz, 1981).
 */
final class FixedSubmatrices {
    private static final int MAX_NAMED = 8;

    private FixedSubmatrices() {}

    /** Orthonormal rows that span the subspace. Empty if it is the whole space. Refuses an invalid block. */
    static Optional<double[][]> face(RepairRequest request, double[][] target, Job job) {
        int order = target.length;
        double[][] excluded = null;
        for (int[] block : blocks(request, job)) {
            job.checkpoint();
            SymmetricEigen eigen = SymmetricEigen.of(Arrays.stream(block)
                    .mapToObj(i ->
                            Arrays.stream(block).mapToDouble(j -> target[i][j]).toArray())
                    .toArray(double[][]::new));
            double zero = CorrelationCheck.eigenvalueRounding(block.length);
            if (eigen.smallest() < -zero) {
                double floor = request.options().minEigenvalue();
                throw infeasible(
                        request,
                        ": those among variables " + named(block) + " have an eigenvalue of "
                                + Decimals.rounded(floor + (1 - floor) * eigen.smallest(), 6));
            }
            for (int k = eigen.countAbove(zero); k < block.length; k++) {
                excluded = excluded == null ? new double[order][order] : excluded;
                for (int i = 0; i < block.length; i++) {
                    for (int j = 0; j < block.length; j++) {
                        excluded[block[i]][block[j]] += eigen.component(k, i) * eigen.component(k, j);
                    }
                }
            }
        }
        if (excluded == null) {
            return Optional.empty();
        }
        SymmetricEigen directions = SymmetricEigen.of(excluded);
        int first = directions.countAbove(CorrelationCheck.eigenvalueRounding(order));
        if (first == order) {
            throw infeasible(request, "");
        }
        return Optional.of(
                IntStream.range(first, order).mapToObj(directions::vector).toArray(double[][]::new));
    }

    static InvalidInputException infeasible(RepairRequest request, String reason) {
        double floor = request.options().minEigenvalue();
        return new InvalidInputException("the fixed entries admit no valid matrix"
                + (floor > 0 ? " with min_eigenvalue " + Decimals.exact(floor) : "") + reason
                + ". Free some of them, or give them large weights instead");
    }

    /** Greedy cliques that cover the fixed entries, as far as the work of a few eigendecompositions allows. */
    private static List<int[]> blocks(RepairRequest request, Job job) {
        int order = request.matrix().order();
        BitSet[] neighbours = new BitSet[order];
        BitSet[] uncovered = new BitSet[order];
        for (int i = 0; i < order; i++) {
            neighbours[i] = new BitSet(order);
            for (int j = 0; j < order; j++) {
                neighbours[i].set(j, request.isFixed(i, j));
            }
            uncovered[i] = (BitSet) neighbours[i].clone();
        }
        List<int[]> blocks = new ArrayList<>();
        double allowance = 4.0 * order * order * order + 1e8;
        for (int i = 0; i < order; i++) {
            job.checkpoint();
            while (!uncovered[i].isEmpty() && allowance > 0) {
                BitSet members = new BitSet(order);
                members.set(i);
                BitSet candidates = (BitSet) neighbours[i].clone();
                for (int j = uncovered[i].nextSetBit(0); j >= 0; j = candidates.nextSetBit(0)) {
                    members.set(j);
                    candidates.and(neighbours[j]);
                }
                int[] block = members.stream().toArray();
                Arrays.stream(block).forEach(member -> uncovered[member].andNot(members));
                blocks.add(block);
                allowance -= 1e4 + (double) block.length * block.length * block.length;
            }
        }
        return blocks;
    }

    private static String named(int[] block) {
        return Arrays.stream(block)
                        .limit(MAX_NAMED)
                        .mapToObj(i -> Integer.toString(i + 1))
                        .collect(Collectors.joining(", "))
                + (block.length > MAX_NAMED ? " and " + (block.length - MAX_NAMED) + " more" : "");
    }
}
