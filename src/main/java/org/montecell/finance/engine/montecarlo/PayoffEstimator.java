package org.montecell.finance.engine.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.exercise.BoundaryRule;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.exercise.RegressionRule;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.ClosedForm;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;

/**
 * How one product's value is computed on a path. What was learnt for it stays fixed when the model is bumped.
 *
 * @param rule present once an exercisable product has been trained
 * @param betas the multiple of each control's error that is subtracted; empty until they have been fitted
 */
public record PayoffEstimator(
        boolean isConditional, VarianceReduction.Control control, Optional<ExerciseRule> rule, List<Double> betas) {
    public PayoffEstimator {
        betas = List.copyOf(betas);
    }

    /** The estimator that the settings ask for, with nothing learnt yet. */
    public static PayoffEstimator choose(Model model, Product product, VarianceReduction reduction) {
        boolean possible =
                model.isConditionallyLognormal() && product.conditionalValue().isPresent();
        if (reduction.conditional().orElse(false) && !possible) {
            throw new InvalidInputException(
                    "conditional is true, but only a european or digital option under heston can be conditioned");
        }
        product.earlyExercise().ifPresent(RegressionRule::check);
        boolean controlled =
                !ControlVariates.of(reduction.control(), model, product).isEmpty();
        return new PayoffEstimator(
                possible && reduction.conditional().orElse(true),
                controlled ? reduction.control() : VarianceReduction.Control.NONE,
                Optional.empty(),
                List.of());
    }

    PayoffEstimator trained(Model model, Product product, Settings settings, Job job) {
        if (product.earlyExercise().isEmpty()) {
            return this;
        }
        EarlyExercise exercisable = product.earlyExercise().get();
        ExerciseRule learnt = settings.algorithm().exercise() == Algorithm.Exercise.BOUNDARY
                ? new BoundaryRule(model, exercisable, settings.discretisation(), settings.sampling(), job)
                : RegressionRule.learn(model, exercisable, settings.discretisation(), settings.sampling(), false, job)
                        .get(0);
        return withRule(learnt);
    }

    PayoffEstimator withRule(ExerciseRule learnt) {
        return new PayoffEstimator(isConditional, control, Optional.of(learnt), betas);
    }

    PayoffEstimator withBetas(List<Double> fitted) {
        return new PayoffEstimator(isConditional, control, rule, fitted);
    }

    /** The estimator that values the product's own payments, with no help. */
    public PayoffEstimator plain() {
        return new PayoffEstimator(false, VarianceReduction.Control.NONE, rule, List.of());
    }

    /** The value on a path, less the controls' errors. */
    public Expression value(Model model, Product product, PayoffBuilder builder) {
        List<Expression> amounts =
                betas.isEmpty() ? List.of(uncontrolled(product, builder)) : valueAndErrors(model, product, builder);
        Expression value = amounts.get(0);
        for (int i = 0; i < betas.size(); i++) {
            value = value.minus(amounts.get(1 + i).times(betas.get(i)));
        }
        return value;
    }

    /** The product's value, and then each control's less its known price. */
    List<Expression> valueAndErrors(Model model, Product product, PayoffBuilder builder) {
        return Stream.concat(
                        Stream.of(uncontrolled(product, builder)),
                        ControlVariates.of(control, model, product).stream()
                                .map(known -> uncontrolled(known, builder).minus(ClosedForm.price(model, known))))
                .toList();
    }

    private Expression uncontrolled(Product product, PayoffBuilder builder) {
        if (product.earlyExercise().isPresent()) {
            return rule.orElse(ExerciseRule.UNTRAINED)
                    .apply(product.earlyExercise().get(), builder)
                    .get(0)
                    .value();
        }
        return product.conditionalValue()
                .filter(formula -> isConditional)
                .map(formula -> formula.apply(builder))
                .orElseGet(() -> product.presentValue(builder));
    }
}
