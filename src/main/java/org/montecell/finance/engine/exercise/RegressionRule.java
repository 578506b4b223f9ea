package org.montecell.finance.engine.exercise;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Expression;

/**
 * Longstaff and Schwartz (2001), with the regression kept to where it decides. Going back through the dates, each path
 * carries the payment that waiting gave it. Exercise is where the intrinsic value passes a threshold, which is a
 * polynomial in the other features, and which is moved until the fitted gain from waiting is 0 along it.
 */
public final class RegressionRule implements ExerciseRule {
    private final List<ExerciseRegion> regions;

    private RegressionRule(List<ExerciseRegion> regions) {
        this.regions = regions;
    }

    /**
     * The rule learnt on all the training paths.
     *
     * @param withReplicas whether it is followed by a rule from each part of those paths, whose scatter shows its error
     */
    public static List<RegressionRule> learn(
            Model model,
            EarlyExercise product,
            Discretisation discretisation,
            Sampling pricing,
            boolean withReplicas,
            Job job) {
        TrainingSet set = new TrainingSet(model, product, product::features, discretisation, pricing);
        int part = set.paths / TrainingSet.PARTS;
        List<RuleLearner> learners = Stream.concat(
                        Stream.of(new RuleLearner(product, 0, set.paths)),
                        IntStream.range(0, withReplicas ? TrainingSet.PARTS : 0)
                                .mapToObj(k -> new RuleLearner(product, k * part, part)))
                .toList();
        set.forEachDate(
                job,
                sample -> job.mapInOrder(
                        learners.size(),
                        () -> k -> {
                            learners.get((int) k).learn(sample);
                            return k;
                        },
                        k -> {}));
        return learners.stream()
                .map(learner -> new RegressionRule(learner.regions()))
                .toList();
    }

    /** Refuses what training would refuse. */
    public static void check(EarlyExercise product) {
        TrainingSet.requireFewDates(product);
    }

    @Override
    public Expression exercises(EarlyExercise product, int date, PayoffBuilder builder) {
        return depth(product, date, builder).step();
    }

    /** Positive where it exercises on a date that is not the last, and falling with the distance from there. */
    public Expression depth(EarlyExercise product, int date, PayoffBuilder builder) {
        return regions.get(date).depth(product, date, builder);
    }
}
