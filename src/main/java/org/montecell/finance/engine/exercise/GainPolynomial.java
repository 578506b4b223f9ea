package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.LeastSquares;

/**
 * Longstaff and Schwartz's own fit: the gain from waiting as one polynomial in the intrinsic value and the features. It
 * finds a region of any shape, where a threshold must start near the right one. Each refit favours the paths whose sign is in doubt.
 */
final class GainPolynomial {
    private static final int PATHS_PER_TERM = 64;
    private static final int FITS = 4;

    /** A refit divides each path by its fitted gain, plus this fraction of a typical one. */
    private static final double WEIGHT_FLOOR = 0.1;

    /** A feature is left out if the intrinsic value explains all but this share of its variance. */
    private static final double EXPLAINED = 1e-3;

    private GainPolynomial() {}

    /** The shape whose index is minus that gain. {@code cash} is of the paths from {@code first} on. */
    static Optional<Shape> fit(DateSample sample, int first, double[] cash) {
        int[] paths = IntStream.range(first, first + cash.length)
                .filter(sample::mayExercise)
                .toArray();
        if (paths.length < 8 * PATHS_PER_TERM) {
            return Optional.empty();
        }
        List<Integer> used = independentVariables(sample, paths);
        if (used.size() == 1) {
            return Optional.empty();
        }
        Polynomial polynomial = new Polynomial(used.size(), 1);
        int terms = Math.min(polynomial.terms(), paths.length / PATHS_PER_TERM);

        List<double[]> variables =
                used.stream().map(any -> new double[paths.length]).toList();
        List<FeatureScale> scales = IntStream.range(0, used.size())
                .mapToObj(k -> FeatureScale.of(sample.variable(used.get(k)), paths, variables.get(k)))
                .toList();
        IntStream.range(0, used.size()).forEach(k -> scales.get(k).limit(variables.get(k)));
        double[] gains = Arrays.stream(paths)
                .mapToDouble(path -> (cash[path - first] - sample.payment(path)) / sample.signedDeflator()[path])
                .toArray();
        double[] weights = new double[paths.length];
        Arrays.fill(weights, 1);
        double[] coefficients = new double[0];
        double[] work = new double[paths.length];
        for (int round = 0; round < FITS; round++) {
            double[][] basis = polynomial.basis(variables, weights, terms);
            VectorOps.product(gains, weights, work);
            coefficients = LeastSquares.fit(basis, work);
            Arrays.fill(work, 0);
            VectorOps.addCombination(work, 1, coefficients, term -> basis[term], 0, terms);
            VectorOps.ratio(work, weights, work);
            double floor = WEIGHT_FLOOR * Math.sqrt(VectorOps.dot(work, work) / work.length) + 1e-100;
            Arrays.setAll(weights, k -> floor / (Math.abs(work[k]) + floor));
        }
        return Optional.of(
                new Shape(used, scales, Arrays.stream(coefficients).boxed().toList()));
    }

    /** With one factor, every feature lies on a curve in the intrinsic value. Off it, where a bump goes, a fit would be arbitrary. */
    private static List<Integer> independentVariables(DateSample sample, int[] paths) {
        double[] intrinsic = new double[paths.length];
        FeatureScale.of(sample.intrinsic(), paths, intrinsic);
        double[] ones = new double[paths.length];
        Arrays.fill(ones, 1);
        Polynomial curve = new Polynomial(1, 0);
        double[][] basis = curve.basis(List.of(intrinsic), ones, curve.terms());
        return IntStream.range(Shape.INTRINSIC, sample.features().size())
                .filter(feature -> {
                    double[] values = new double[paths.length];
                    FeatureScale.of(sample.variable(feature), paths, values);
                    return feature == Shape.INTRINSIC
                            || LeastSquares.misfit(basis, LeastSquares.fit(basis, values), values)
                                    > EXPLAINED * paths.length;
                })
                .boxed()
                .toList();
    }
}
