package org.montecell.math.optimisation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/** Levenberg-Marquardt over parameters within bounds, which a logistic map keeps them inside. */
public final class LeastSquaresFit {
    private static final double DIFFERENCE = 1e-5;
    private static final int MAX_ITERATIONS = 100;

    /** The residual of every quote at a point that the model refuses: far worse than any fit. */
    private static final double REFUSED = 10;

    /** A parameter's range, and where a search starts if the user's own start fails. */
    public record Range(String name, double low, double high, double typical) {
        double value(double free) {
            return low + (high - low) / (1 + StrictMath.exp(-Math.max(-25, Math.min(25, free))));
        }

        double free(double value) {
            double share = Math.max(1e-5, Math.min(1 - 1e-5, (value - low) / (high - low)));
            return StrictMath.log(share / (1 - share));
        }
    }

    private final List<Range> ranges;
    private final UnaryOperator<double[]> residuals;
    private final int quotes;
    private final Job job;
    private double[] best = new double[0];
    private double leastSquares = Double.POSITIVE_INFINITY;

    /** {@code residuals} gives one for each quote, from a value for each range. */
    public LeastSquaresFit(List<Range> ranges, int quotes, UnaryOperator<double[]> residuals, Job job) {
        if (quotes < ranges.size()) {
            throw new InvalidInputException(
                    quotes + " quotes cannot fix " + ranges.size() + " parameters. Give more, or hold some with fixed");
        }
        this.ranges = List.copyOf(ranges);
        this.quotes = quotes;
        this.residuals = residuals;
        this.job = job;
    }

    /** The best parameters found from the given start and, unless that fits to the tolerance, from the typical one. */
    public double[] solve(double[] start, double tolerance) {
        search(start);
        if (Math.sqrt(leastSquares / quotes) > tolerance) {
            search(ranges.stream().mapToDouble(Range::typical).toArray());
        }
        return best.clone();
    }

    private void search(double[] start) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.3)
                    .withCostRelativeTolerance(1e-9)
                    .optimize(new LeastSquaresBuilder()
                            .start(IntStream.range(0, start.length)
                                    .mapToDouble(i -> ranges.get(i).free(start[i]))
                                    .toArray())
                            .target(new double[quotes])
                            .model(this::linearise)
                            .checker((iteration, before, now) -> now.getRMS() < 1e-11 || iteration >= MAX_ITERATIONS)
                            .maxEvaluations(4 * MAX_ITERATIONS)
                            .maxIterations(2 * MAX_ITERATIONS)
                            .build());
        } catch (MathIllegalStateException stalled) {
            // The best point so far stands, and the caller judges it by its residuals.
        }
    }

    private Pair<RealVector, RealMatrix> linearise(RealVector point) {
        double[] here = evaluate(point.toArray());
        double[][] slopes = new double[ranges.size()][];
        for (int i = 0; i < slopes.length; i++) {
            double[] moved = point.toArray();
            moved[i] += DIFFERENCE;
            slopes[i] = evaluate(moved);
            VectorOps.addScaled(slopes[i], -1, here);
            VectorOps.divide(slopes[i], DIFFERENCE);
        }
        return new Pair<>(
                new ArrayRealVector(here, false), new Array2DRowRealMatrix(Matrices.transpose(slopes), false));
    }

    private double[] evaluate(double[] free) {
        job.checkpoint();
        double[] values = IntStream.range(0, free.length)
                .mapToDouble(i -> ranges.get(i).value(free[i]))
                .toArray();
        double[] errors;
        try {
            errors = residuals.apply(values);
        } catch (InvalidInputException outside) {
            errors = DoubleStream.generate(() -> REFUSED).limit(quotes).toArray();
        }
        if (best.length == 0 || VectorOps.dot(errors, errors) < leastSquares) {
            leastSquares = VectorOps.dot(errors, errors);
            best = values;
        }
        return errors;
    }
}
