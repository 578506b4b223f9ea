package org.montecell.finance.engine.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.LeastSquares;

/**
 * A regression of the gain from waiting, over the paths in a band around the boundary. A single polynomial over all the
 * paths cannot follow that gain, which is flat on one side of the boundary and bends within one step's move of it.
 *
 * <p>With t the index in units of the band's half-width, and z the other features, the gain is a cubic in t, plus A(z),
 * plus t·B(z). Paths weigh 1 - t². The cubic's root moves the boundary's level, and a Newton step on A changes its shape.
 */
final class BoundaryRegression {
    private static final int CUBIC = 4;

    /** A term is fitted only for each so many paths. */
    private static final int PATHS_PER_TERM = 64;

    /** A feature is left out if the index and earlier features explain all but this share of its variance. */
    private static final double EXPLAINED = 1e-3;

    /** The slope must be so many standard errors from 0 for the root to mean anything. */
    private static final double SIGNIFICANT = 3;

    private final DateSample sample;
    private final double width;

    /** The paths in the band, with the roots of their weights. Every other array over them has been multiplied by those. */
    private final int[] paths;

    private final double[] roots;

    private final double[][] powers;
    private final double[] gains;

    /** What the present shape and level give as the boundary for each path, not weighted. */
    private final double[] boundaries;

    private final double[] cubic;
    private final double misfit;

    /** {@code index} and {@code cash} are of the paths from {@code first} on. */
    BoundaryRegression(DateSample sample, int first, double[] index, double[] cash, double level, double width) {
        this.sample = sample;
        this.width = width;
        int[] inside = new int[index.length];
        int count = 0;
        for (int i = 0; i < index.length; i++) {
            inside[count] = first + i;
            count += (int) (Double.doubleToRawLongBits(Math.abs(index[i] - level) - width) >>> 63);
        }
        paths = Arrays.copyOf(inside, count);
        powers = new double[CUBIC][count];
        roots = powers[0];
        gains = new double[count];
        boundaries = new double[count];
        for (int k = 0; k < count; k++) {
            int i = paths[k] - first;
            double t = (index[i] - level) / width;
            roots[k] = Math.sqrt(1 - t * t);
            for (int power = 1; power < CUBIC; power++) {
                powers[power][k] = powers[power - 1][k] * t;
            }
            gains[k] = roots[k] * (cash[i] - sample.payment(paths[k]));
            boundaries[k] = sample.intrinsic()[paths[k]] - index[i];
        }
        cubic = LeastSquares.fit(powers, gains);
        misfit = LeastSquares.misfit(powers, cubic, gains);
    }

    /** Whether the gain from waiting clearly falls as the index rises. The slope's error is about 6.6·σ/√paths. */
    private boolean falls(double slope) {
        return paths.length >= CUBIC * PATHS_PER_TERM && -slope * paths.length > SIGNIFICANT * 6.6 * Math.sqrt(misfit);
    }

    /** How far the level should move, or 0 if the paths do not show it. */
    double levelShift() {
        double root = 0;
        for (int step = 0; step < 4; step++) {
            root -= (cubic[0] + root * (cubic[1] + root * (cubic[2] + root * cubic[3])))
                    / (cubic[1] + root * (2 * cubic[2] + 3 * root * cubic[3]));
        }
        return falls(cubic[1]) && Math.abs(root) < 0.5 ? root * width : 0;
    }

    /**
     * A better shape, if the paths show one. The step shrinks with the share of the fit that noise would explain
     * (James and Stein 1961), so that close dates pool what they know.
     *
     * @param fraction of the full step
     */
    Optional<Shape> reshaped(double fraction) {
        List<Integer> used = new ArrayList<>();
        List<FeatureScale> scales = new ArrayList<>();
        List<double[]> features = new ArrayList<>();
        List<double[]> known = new ArrayList<>(List.of(powers));
        for (int feature = 0;
                feature < sample.features().size() && paths.length >= (CUBIC + 2) * PATHS_PER_TERM;
                feature++) {
            double[] values = new double[paths.length];
            FeatureScale scale = FeatureScale.of(sample.features().get(feature), paths, values);
            double[] raw = new double[paths.length];
            VectorOps.product(values, roots, raw);
            scale.limit(values);
            double[][] earlier = known.toArray(double[][]::new);
            if (LeastSquares.misfit(earlier, LeastSquares.fit(earlier, raw), raw) > EXPLAINED * paths.length) {
                used.add(feature);
                scales.add(scale);
                features.add(values);
                known.add(raw);
            }
        }
        return used.isEmpty()
                ? Optional.empty()
                : newtonStep(features, fraction).map(coefficients -> new Shape(used, scales, coefficients));
    }

    private Optional<List<Double>> newtonStep(List<double[]> features, double fraction) {
        Polynomial polynomial = new Polynomial(features.size(), 0);
        int terms = Math.min(polynomial.terms(), paths.length / PATHS_PER_TERM - CUBIC);
        double[][] basis = polynomial.basis(features, roots, terms);
        // The cubic without its constant, then the shape's terms, and then t times each feature.
        double[][] regressors = new double[CUBIC - 1 + terms + features.size()][];
        System.arraycopy(powers, 1, regressors, 0, CUBIC - 1);
        System.arraycopy(basis, 0, regressors, CUBIC - 1, terms);
        for (int k = 0; k < features.size(); k++) {
            double[] product = new double[paths.length];
            VectorOps.product(powers[1], features.get(k), product);
            regressors[CUBIC - 1 + terms + k] = product;
        }
        double[] fit = LeastSquares.fit(regressors, gains);
        double rest = LeastSquares.misfit(regressors, fit, gains);
        double share = 1 - (regressors.length - CUBIC) * rest / paths.length / (misfit - rest);
        if (!(share > 0 && share <= 1 && fit[0] < 0)) {
            return Optional.empty();
        }
        double[] gaps = new double[paths.length];
        VectorOps.addCombination(gaps, 1, fit, term -> regressors[term], CUBIC - 1, CUBIC - 1 + terms);
        double[] slopes = new double[paths.length];
        Arrays.fill(slopes, fit[0]);
        VectorOps.addCombination(
                slopes, 1, fit, term -> features.get(term - (CUBIC - 1 + terms)), CUBIC - 1 + terms, fit.length);
        double[] targets = new double[paths.length];
        for (int k = 0; k < targets.length; k++) {
            double step = -gaps[k] / Math.min(slopes[k], fit[0] / 3);
            targets[k] =
                    roots[k] * boundaries[k] + fraction * share * width * Math.max(-roots[k], Math.min(roots[k], step));
        }
        return Optional.of(
                Arrays.stream(LeastSquares.fit(basis, targets)).boxed().toList());
    }
}
