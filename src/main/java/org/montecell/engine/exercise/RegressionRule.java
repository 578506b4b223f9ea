package org.montecell.engine.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.engine.sampling.Sampling;
import org.montecell.execution.Job;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.linear.LeastSquares;
import org.montecell.product.Exercisable;

/**
 * Longstaff and Schwartz (2001). Going back through the dates, the gain from waiting is regressed on a polynomial in
 * the features, over the paths in the money.
 *
 * <p>With many dates that gain is tiny beside the noise in the payments. So where the asset gives a martingale, each
 * step's hedge is fitted too and taken out of the payments (Potters, Bouchaud and Sestovic 2001), which leaves their
 * expectation as it was. A second fit can then afford to favour the paths near the boundary, where the sign is in doubt.
 */
public final class RegressionRule implements ExerciseRule {
    /** A term is fitted only for each so many paths. */
    private static final int PATHS_PER_TERM = 16;

    private static final int HEDGE_TERMS = 4;

    /** The second fit divides each path by its first fitted gain, plus this fraction of a typical one. */
    private static final double WEIGHT_FLOOR = 0.2;

    /** One date's gain from waiting. It has no terms if too few paths were in the money, and the rule then waits. */
    private record Fit(List<FeatureScale> scales, List<Double> coefficients) {}

    private final Polynomial polynomial;
    private final Fit[] fits;

    public RegressionRule(Model model, Exercisable product, Discretisation discretisation, Sampling pricing, Job job) {
        TrainingSet set = new TrainingSet(model, product, discretisation, pricing, job);
        polynomial = new Polynomial(set.features);
        fits = new Fit[set.dates - 1];
        double[] payments = set.heldToTheEnd();
        for (int date = fits.length - 1; date >= 0; date--) {
            job.checkpoint();
            if (set.hasMartingale()) {
                fit(set, date, set.paths(date, false), payments, false);
            }
            fits[date] = fit(set, date, set.paths(date, true), payments, true);
        }
    }

    /** Refuses what training would refuse. */
    public static void check(Exercisable product) {
        TrainingSet.requireFewDates(product);
    }

    /** Fits some paths on one date, takes the hedge out of their payments and, if they are in the money, exercises them. */
    private Fit fit(TrainingSet set, int date, int[] paths, double[] payments, boolean inTheMoney) {
        int terms = Math.min(polynomial.terms(), paths.length / PATHS_PER_TERM);
        if (terms == 0) {
            return new Fit(List.of(), List.of());
        }
        double[][] features = new double[set.features][paths.length];
        List<FeatureScale> scales = IntStream.range(0, set.features)
                .mapToObj(feature -> FeatureScale.of(set.feature(date, feature), paths, features[feature]))
                .toList();
        double[][] basis = polynomial.basis(features, terms);
        float[] intrinsic = set.intrinsic(date);
        float[] deflator = set.deflator(date);
        double[] gains = new double[paths.length];
        Arrays.setAll(gains, i -> payments[paths[i]] / deflator[paths[i]] - Math.max(0, intrinsic[paths[i]]));
        double[] coefficients = set.hasMartingale()
                ? fitHedged(basis, set.martingaleMoves(date, paths), gains)
                : LeastSquares.fit(basis, gains);
        if (inTheMoney && set.hasMartingale()) {
            coefficients = fitNearBoundary(basis, gains, predict(basis, coefficients));
        }
        double[] expected = predict(basis, coefficients);
        for (int i = 0; i < paths.length; i++) {
            payments[paths[i]] = (Math.max(0, intrinsic[paths[i]]) + (inTheMoney && expected[i] < 0 ? 0 : gains[i]))
                    * deflator[paths[i]];
        }
        return new Fit(scales, Arrays.stream(coefficients).boxed().toList());
    }

    /** Fits the basis together with a hedge in the martingale, and takes the hedge's result out of the gains. */
    private static double[] fitHedged(double[][] basis, double[] moves, double[] gains) {
        double[][] regressors = Arrays.copyOf(basis, basis.length + Math.min(HEDGE_TERMS, basis.length));
        for (int term = basis.length; term < regressors.length; term++) {
            regressors[term] = new double[moves.length];
            Lanes.product(basis[term - basis.length], moves, regressors[term]);
        }
        double[] coefficients = LeastSquares.fit(regressors, gains);
        IntStream.range(basis.length, regressors.length)
                .forEach(term -> Lanes.addScaled(gains, -coefficients[term], regressors[term]));
        return Arrays.copyOf(coefficients, basis.length);
    }

    private static double[] fitNearBoundary(double[][] basis, double[] gains, double[] sizes) {
        double floor = WEIGHT_FLOOR * Math.sqrt(Lanes.dot(sizes, sizes) / sizes.length) + 1e-100;
        Arrays.setAll(sizes, i -> Math.abs(sizes[i]) + floor);
        double[][] weighted = new double[basis.length + 1][gains.length];
        IntStream.range(0, weighted.length)
                .forEach(term -> Lanes.ratio(term < basis.length ? basis[term] : gains, sizes, weighted[term]));
        return LeastSquares.fit(Arrays.copyOf(weighted, basis.length), weighted[basis.length]);
    }

    private static double[] predict(double[][] basis, double[] coefficients) {
        double[] fitted = new double[basis[0].length];
        IntStream.range(0, basis.length).forEach(term -> Lanes.addScaled(fitted, coefficients[term], basis[term]));
        return fitted;
    }

    @Override
    public Amount exercises(int index, Exercisable.Chance chance) {
        Fit fit = fits[index];
        if (fit.coefficients().isEmpty()) {
            return Amount.of(chance.intrinsic().graph(), 0);
        }
        List<Amount> features = IntStream.range(0, fit.scales().size())
                .mapToObj(feature ->
                        fit.scales().get(feature).apply(chance.features().get(feature)))
                .toList();
        return polynomial
                .value(features, fit.coefficients())
                .times(-1)
                .min(chance.intrinsic())
                .step();
    }
}
