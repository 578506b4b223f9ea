package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Expression;
import org.montecell.math.kernel.VectorOps;

/**
 * Jäckel's parametric boundary (sections 12.7 and 12.8): a hyperbola in the plane of the product's two axes, chosen on
 * each date, from the last back, to maximise the training paths' value.
 *
 * <p>In standardised features x and u, it exercises where x + slope·u/(1 + bend·u) passes a threshold. That is his
 * family of hyperbolas, written so that the pole stays outside the data, negative rates included. The best threshold
 * for a slope and bend is read off a histogram, and Nelder-Mead searches the other two.
 */
public final class BoundaryRule implements ExerciseRule {
    private static final int FEWEST_PATHS = 32;
    private static final int BINS = 1024;
    private static final int SEARCH_STEPS = 60;
    private static final double MAX_BEND = 0.2;

    /** One date's boundary. {@code direction} is 1 if exercise lies at high values of the features, and else -1. */
    private record Boundary(
            List<FeatureScale> scales, double direction, double slope, double bend, double threshold, double gain) {}

    private final Map<Integer, Boundary> boundaries = new HashMap<>();

    public BoundaryRule(Model model, EarlyExercise product, Discretisation discretisation, Sampling pricing, Job job) {
        TrainingSet set = new TrainingSet(model, product, product::boundaryAxes, discretisation, pricing);
        double[] payments = new double[set.paths];
        set.forEachDate(job, sample -> {
            int[] paths =
                    IntStream.range(0, set.paths).filter(sample::mayExercise).toArray();
            if (sample.date() == set.dates - 1) {
                Arrays.stream(paths).forEach(path -> payments[path] = sample.payment(path));
            } else if (paths.length >= FEWEST_PATHS) {
                boundaries.put(sample.date(), fit(sample, paths, payments));
            }
        });
    }

    private static Boundary fit(DateSample sample, int[] paths, double[] payments) {
        double[][] features = new double[2][paths.length];
        List<FeatureScale> scales = IntStream.range(0, sample.features().size())
                .mapToObj(feature -> FeatureScale.of(sample.features().get(feature), paths, features[feature]))
                .toList();
        IntStream.range(0, scales.size()).forEach(feature -> scales.get(feature).limit(features[feature]));
        double[] intrinsic = Arrays.stream(paths).mapToDouble(sample::payment).toArray();
        double[] gains = IntStream.range(0, paths.length)
                .mapToDouble(i -> intrinsic[i] - payments[paths[i]])
                .toArray();
        double direction = VectorOps.dot(intrinsic, features[0]) < 0 ? -1 : 1;
        double[] scores = new double[paths.length];
        Boundary[] best = {bestThreshold(new Boundary(scales, direction, 0, 0, 0, 0), features, gains, scores)};
        try {
            new SimplexOptimizer(1e-6, 0)
                    .optimize(
                            new MaxEval(scales.size() > 1 ? SEARCH_STEPS : 1),
                            GoalType.MAXIMIZE,
                            new InitialGuess(new double[] {1, 0}),
                            new NelderMeadSimplex(new double[] {0.7, 0.1}),
                            new ObjectiveFunction(point -> {
                                Boundary trial = bestThreshold(
                                        new Boundary(
                                                scales,
                                                direction,
                                                point[0],
                                                Math.max(-MAX_BEND, Math.min(MAX_BEND, point[1])),
                                                0,
                                                0),
                                        features,
                                        gains,
                                        scores);
                                best[0] = trial.gain() > best[0].gain() ? trial : best[0];
                                return trial.gain();
                            }));
        } catch (TooManyEvaluationsException spent) {
            // The value is flat near its maximum, so the best point so far serves.
        }
        score(best[0], features, scores);
        IntStream.range(0, paths.length)
                .filter(i -> scores[i] > best[0].threshold())
                .forEach(i -> payments[paths[i]] = intrinsic[i]);
        return best[0];
    }

    private static void score(Boundary boundary, double[][] features, double[] scores) {
        for (int i = 0; i < scores.length; i++) {
            scores[i] = boundary.direction()
                    * (features[0][i] + boundary.slope() * features[1][i] / (1 + boundary.bend() * features[1][i]));
        }
    }

    private static Boundary bestThreshold(Boundary shape, double[][] features, double[] gains, double[] scores) {
        score(shape, features, scores);
        double reach = FeatureScale.WIDEST * (1 + Math.abs(shape.slope()));
        double[] bins = new double[BINS];
        for (int i = 0; i < scores.length; i++) {
            bins[Math.max(0, Math.min(BINS - 1, (int) ((scores[i] / reach + 1) * BINS / 2)))] += gains[i];
        }
        double threshold = 1e300;
        double bestGain = 0;
        double gain = 0;
        for (int bin = BINS - 1; bin >= 0; bin--) {
            gain += bins[bin];
            if (gain > bestGain) {
                bestGain = gain;
                threshold = bin == 0 ? -1e300 : (2.0 * bin / BINS - 1) * reach - 1e-12;
            }
        }
        return new Boundary(shape.scales(), shape.direction(), shape.slope(), shape.bend(), threshold, bestGain);
    }

    @Override
    public Expression exercises(EarlyExercise product, int date, PayoffBuilder builder) {
        Expression edge = product.edge(date, builder);
        List<Expression> axes = product.boundaryAxes(date, builder);
        Boundary boundary = boundaries.get(date);
        if (boundary == null) {
            return builder.constant(0);
        }
        Expression score = boundary.scales().get(0).apply(axes.get(0));
        if (boundary.scales().size() > 1) {
            Expression second = boundary.scales().get(1).apply(axes.get(1));
            score = score.plus(second.times(boundary.slope())
                    .over(second.times(boundary.bend()).plus(1)));
        }
        return score.times(boundary.direction())
                .minus(boundary.threshold())
                .min(edge)
                .step();
    }
}
