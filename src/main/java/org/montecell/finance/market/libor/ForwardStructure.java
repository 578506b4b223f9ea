package org.montecell.finance.market.libor;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.ContinuousRoot;

/**
 * The shape of the forwards' volatilities and their correlations, before each is scaled.
 * It remembers its factor loadings, which bumped and recalibrated models share.
 */
public final class ForwardStructure {
    private record Key(double from, double to, int first, int end, int factors) {}

    private final ForwardPeriods periods;
    private final Abcd shape;
    private final ForwardCorrelation correlation;
    private final OptionalInt factors;
    private final Map<Key, double[][]> known = new ConcurrentHashMap<>();

    /** {@code factors} is empty to keep them all. */
    public ForwardStructure(ForwardPeriods periods, Abcd shape, ForwardCorrelation correlation, OptionalInt factors) {
        this.periods = periods;
        this.shape = shape;
        this.correlation = correlation;
        this.factors = factors;
    }

    public ForwardPeriods periods() {
        return periods;
    }

    public ForwardStructure with(ForwardPeriods others) {
        return new ForwardStructure(others, shape, correlation, factors);
    }

    public Abcd shape() {
        return shape;
    }

    public ForwardCorrelation correlation() {
        return correlation;
    }

    public OptionalInt factors() {
        return factors;
    }

    /** The root-mean-square of a forward's shape up to its reset. The first forward is fixed, and counts as 1. */
    public double capletShape(int forward) {
        double reset = periods.time(forward);
        return forward == 0 ? 1 : Math.sqrt(Math.max(0, shape.covariance(reset, reset, 0, reset)) / reset);
    }

    /**
     * A row for each forward from first up to end, and a column for each of at most so many factors. The rows' products
     * are the covariances over the stretch. Factors span the principal components of the stretch's correlations, and each
     * row is rescaled to keep its variance, and so its caplet's price (Jäckel 13.5). The arrays are shared: read only.
     */
    double[][] loadings(double from, double to, int first, int end, int most) {
        return known.computeIfAbsent(new Key(from, to, first, end, most), this::decompose);
    }

    private double[][] decompose(Key key) {
        int count = key.end() - key.first();
        double[][] matrix = new double[count][count];
        double[] deviations = IntStream.range(key.first(), key.end())
                .mapToDouble(i -> Math.sqrt(
                        Math.max(0, shape.covariance(periods.time(i), periods.time(i), key.from(), key.to()))))
                .toArray();
        for (int i = 0; i < count; i++) {
            matrix[i][i] = 1;
            for (int j = 0; j < i && deviations[i] > 0; j++) {
                double overlap = shape.covariance(
                        periods.time(key.first() + i), periods.time(key.first() + j), key.from(), key.to());
                matrix[i][j] = deviations[j] > 0
                        ? correlation.between(key.first() + i, key.first() + j, periods)
                                * overlap
                                / (deviations[i] * deviations[j])
                        : 0;
                matrix[j][i] = matrix[i][j];
            }
        }
        // The last forward is alive in every step, so starting the waves there keeps each factor pointing the same way.
        double[][] waves = ContinuousRoot.waves(count, Math.min(count, key.factors()));
        Collections.reverse(Arrays.asList(waves));
        double[][] rows = ContinuousRoot.leading(matrix, waves, Job.singleThreaded());
        for (int i = 0; i < count; i++) {
            double length = Math.sqrt(VectorOps.dot(rows[i], rows[i]));
            if (length < 1e-6) {
                throw new InvalidInputException("factors is " + key.factors() + ", but forward " + (key.first() + i + 1)
                        + " has no part in so few. Use more");
            }
            VectorOps.affine(0, deviations[i] / length, rows[i], rows[i]);
        }
        return rows;
    }
}
