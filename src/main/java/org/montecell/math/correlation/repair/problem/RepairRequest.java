package org.montecell.math.correlation.repair.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.Defect;
import org.montecell.math.correlation.Pair;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/**
 * A matrix to repair, and how. It is refused here unless it is recognisably meant as a correlation matrix.
 *
 * @param weights symmetric; each multiplies its entry's squared change, and the diagonal plays no part
 * @param fixed symmetric; not 0 where an entry must be kept
 */
public record RepairRequest(
        SquareMatrix matrix,
        RepairMethod method,
        Optional<SquareMatrix> weights,
        Optional<SquareMatrix> fixed,
        RepairOptions options) {
    /** Asymmetry, or a diagonal this far from 1, is what rounding to two decimals leaves. More is a mistake. */
    private static final double SLIGHT = 0.01 + 1e-12;

    /** Far beyond any estimation error, and far from overflow. */
    private static final double MAX_ENTRY = 1e3;

    /** Beyond this ratio, rounding in the heavy entries swamps the light ones. */
    private static final double MAX_WEIGHT_RATIO = 1e8;

    public RepairRequest {
        Defect.diagonal(matrix).refuseBeyond(SLIGHT);
        Defect.asymmetry(matrix).refuseBeyond(SLIGHT);
        Defect.range(matrix).refuseBeyond(Defect.hasPercentages(matrix) ? 0 : MAX_ENTRY);
        weights.ifPresent(given -> {
            method.requireHonours("weights");
            requireFit("weights", given, matrix);
            requireWeights(given);
        });
        fixed.ifPresent(given -> {
            method.requireHonours("fixed");
            requireFit("fixed", given, matrix);
        });
        options.objective()
                .ifPresent(given ->
                        method.requireHonours("objective=" + given.name().toLowerCase(Locale.ROOT)));
        options.tolerance().ifPresent(given -> method.requireHonours("tolerance"));
        options.maxIterations().ifPresent(given -> method.requireHonours("max_iterations"));
        options.rank().ifPresent(rank -> {
            method.requireHonours("rank");
            Require.that(rank <= matrix.order(), "rank", (double) rank, "not exceed the order, " + matrix.order());
            if (rank < matrix.order() && options.minEigenvalue() > 0) {
                throw new InvalidInputException(
                        "rank is " + rank + ", which leaves an eigenvalue of 0, but min_eigenvalue is positive");
            }
        });
        if (weights.isPresent() && options.fitsEigenvalues()) {
            throw new InvalidInputException("objective=eigenvalues cannot honour weights, which apply to entries");
        }
    }

    /** A repair with no weights, fixed entries or options. */
    public static RepairRequest of(SquareMatrix matrix, RepairMethod method) {
        return new RepairRequest(matrix, method, Optional.empty(), Optional.empty(), RepairOptions.DEFAULT);
    }

    private static void requireFit(String name, SquareMatrix given, SquareMatrix matrix) {
        if (given.order() != matrix.order()) {
            throw new InvalidInputException(
                    name + " has order " + given.order() + ", but the matrix has order " + matrix.order());
        }
        Defect asymmetry = Defect.asymmetry(given);
        if (asymmetry.size() > 0) {
            throw new InvalidInputException(name + ": " + asymmetry.description());
        }
    }

    private static void requireWeights(SquareMatrix weights) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < weights.order(); i++) {
            for (int j = 0; j < i; j++) {
                double weight = weights.get(i, j);
                if (weight < 0) {
                    throw new InvalidInputException(
                            "weights: " + weights.describe(i, j) + ", but must not be negative");
                }
                least = weight > 0 ? Math.min(least, weight) : least;
                most = Math.max(most, weight);
            }
        }
        if (most == 0 && weights.order() > 1) {
            throw new InvalidInputException("weights are all 0 off the diagonal, so no matrix is nearer than another");
        }
        if (most / least > MAX_WEIGHT_RATIO) {
            throw new InvalidInputException("weights run from " + Decimals.exact(least) + " to " + Decimals.exact(most)
                    + ", but the limit on their ratio is 1e8. Use fixed to keep an entry, or a weight of 0 to free it");
        }
    }

    /**
     * The request for the same matrix with values put in for pairs that had none. Nobody asked for those, so they are not
     * fixed, and a method that takes weights moves them freely.
     */
    public RepairRequest completedAs(SquareMatrix completed, List<Pair> missing) {
        int order = matrix.order();
        boolean takesWeights = method.honours("weights") && !options.fitsEigenvalues();
        Optional<SquareMatrix> freed = weights.or(() -> takesWeights ? Optional.of(ones(order)) : Optional.empty())
                .filter(any -> missing.size() < order * (order - 1) / 2)
                .map(given -> given.with(missing, pair -> 0));
        return new RepairRequest(completed, method, freed, fixed.map(given -> given.with(missing, pair -> 0)), options);
    }

    private static SquareMatrix ones(int order) {
        double[][] ones = new double[order][order];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        return new SquareMatrix(ones);
    }

    /** Whether an entry off the diagonal must be kept. */
    public boolean isFixed(int row, int column) {
        return row != column && fixed.isPresent() && fixed.get().get(row, column) != 0;
    }

    public int maxRank() {
        return options.rank().orElse((long) matrix.order()).intValue();
    }

    /** The weights over the largest of them, with a zero diagonal. */
    public Optional<double[][]> relativeWeights() {
        return weights.map(given -> {
            double[][] relative = given.symmetrised();
            IntStream.range(0, relative.length).forEach(i -> relative[i][i] = 0);
            double largest = Matrices.largest(relative);
            Arrays.stream(relative).forEach(row -> VectorOps.divide(row, largest));
            return relative;
        });
    }
}
