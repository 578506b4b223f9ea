package org.montecell.math.correlation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/** The measures of correlation between series of observations (Jäckel, section 5.1). */
public enum Estimator {
    /** Linear correlation. */
    PEARSON,
    /** The linear correlation of the ranks. Ties share their mean rank. */
    SPEARMAN,
    /** Tau-b, which allows for ties. */
    KENDALL;

    /** Commons Math boxes each observation to sort it. */
    private static final long BYTES_PER_OBSERVATION = 100;

    /**
     * Each pair uses the observations that both have. So with gaps, the matrix may need repair.
     *
     * @param series an array for each variable, with NaN for a gap
     * @param names what refusals call each series
     */
    public SquareMatrix estimate(double[][] series, List<String> names, Job job) {
        int order = series.length;
        SquareMatrix.requireOrder(order);
        boolean complete = true;
        for (int i = 0; i < order; i++) {
            double[] present = sharedWith(series[i], series[i]);
            requireVariation(present, names.get(i), "");
            complete &= present.length == series[i].length;
        }
        if (complete && this != KENDALL) {
            job.reserve(
                    MemoryUse.BUFFERS,
                    (2L * Double.BYTES * order + (this == SPEARMAN ? BYTES_PER_OBSERVATION / 2 : 0))
                            * series[0].length);
            double[][] scores = new double[order][];
            for (int i = 0; i < order; i++) {
                job.checkpoint();
                scores[i] = unitScores(series[i]);
            }
            return SquareMatrix.tidied(Matrices.gram(scores, job));
        }
        double[][] matrix = new double[order][order];
        job.mapInOrder(
                (long) order * order,
                BYTES_PER_OBSERVATION * series[0].length,
                () -> index -> pair(series, names, index),
                pair -> {
                    if (pair.row() > pair.column()) {
                        matrix[pair.row()][pair.column()] = pair.correlation().getAsDouble();
                        matrix[pair.column()][pair.row()] = matrix[pair.row()][pair.column()];
                    }
                });
        return SquareMatrix.tidied(matrix);
    }

    /** A refusal waits inside until its turn, so that the same pair is named on any number of threads. */
    private record PairEstimate(int row, int column, DoubleSupplier correlation) {}

    private PairEstimate pair(double[][] series, List<String> names, long index) {
        int i = (int) (index / series.length);
        int j = (int) (index % series.length);
        try {
            double correlation = i > j ? between(series[i], names.get(i), series[j], names.get(j)) : 0;
            return new PairEstimate(i, j, () -> correlation);
        } catch (InvalidInputException refusal) {
            return new PairEstimate(i, j, () -> {
                throw refusal;
            });
        }
    }

    private double between(double[] first, String firstName, double[] second, String secondName) {
        double[] x = sharedWith(first, second);
        double[] y = sharedWith(second, first);
        requireVariation(x, firstName, " in the rows that it shares with " + secondName);
        requireVariation(y, secondName, " in the rows that it shares with " + firstName);
        return this == KENDALL
                ? new KendallsCorrelation().correlation(x, y)
                : VectorOps.dot(unitScores(x), unitScores(y));
    }

    private static double[] sharedWith(double[] series, double[] other) {
        double[] shared = new double[series.length];
        int count = 0;
        for (int k = 0; k < series.length; k++) {
            if (!Double.isNaN(series[k]) && !Double.isNaN(other[k])) {
                shared[count++] = series[k];
            }
        }
        return Arrays.copyOf(shared, count);
    }

    private static void requireVariation(double[] values, String name, String where) {
        if (values.length < 2) {
            throw new InvalidInputException(name + " has " + (values.length == 0 ? "no value" : "one value") + where
                    + ", but a correlation needs at least 2");
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            throw new InvalidInputException(
                    name + " is always " + Decimals.exact(values[0]) + where + ", so it has no correlation");
        }
    }

    /** Centred, and of length 1. The second centring removes the rounding of the first, which matters on a large mean. */
    private double[] unitScores(double[] values) {
        double[] scores = this == SPEARMAN ? new NaturalRanking().rank(values) : values.clone();
        VectorOps.divide(scores, Math.scalb(1.0, Math.getExponent(Matrices.largest(scores))));
        for (int pass = 0; pass < 2; pass++) {
            double sum = 0;
            for (double score : scores) {
                sum += score;
            }
            VectorOps.affine(-sum / scores.length, 1, scores, scores);
        }
        VectorOps.divide(scores, Math.sqrt(VectorOps.dot(scores, scores)));
        return scores;
    }
}
