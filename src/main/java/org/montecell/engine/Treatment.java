package org.montecell.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.analytic.Analytic;
import org.montecell.engine.exercise.BoundaryRule;
import org.montecell.engine.exercise.ExerciseRule;
import org.montecell.engine.exercise.RegressionRule;
import org.montecell.execution.Job;
import org.montecell.model.Model;
import org.montecell.model.asset.ConditionallyLognormal;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;
import org.montecell.product.Product;

/**
 * How one product's value is computed on a path. What was learnt for it stays fixed when the model is bumped.
 *
 * @param rule present once an exercisable product has been trained
 * @param betas the multiple of each control's error that is subtracted; empty until they have been fitted
 */
public record Treatment(
        boolean isConditional, VarianceReduction.Control control, Optional<ExerciseRule> rule, List<Double> betas) {
    public Treatment {
        betas = List.copyOf(betas);
    }

    /** The treatment that the settings ask for, with nothing learnt yet. */
    static Treatment choose(Model model, Product product, VarianceReduction reduction) {
        boolean possible = model instanceof ConditionallyLognormal
                && product.conditionalValue().isPresent();
        if (reduction.conditional().orElse(false) && !possible) {
            throw new InvalidInputException(
                    "conditional is true, but only a european or digital option under heston can be conditioned");
        }
        if (product instanceof Exercisable exercisable) {
            RegressionRule.check(exercisable);
        }
        boolean controlled = !Controls.of(reduction.control(), model, product).isEmpty();
        return new Treatment(
                possible && reduction.conditional().orElse(true),
                controlled ? reduction.control() : VarianceReduction.Control.NONE,
                Optional.empty(),
                List.of());
    }

    Treatment trained(Model model, Product product, Settings settings, Job job) {
        if (!(product instanceof Exercisable exercisable)) {
            return this;
        }
        ExerciseRule learnt = settings.algorithm().exercise() == Algorithm.Exercise.BOUNDARY
                ? new BoundaryRule(model, exercisable, settings.discretisation(), settings.sampling(), job)
                : RegressionRule.learn(model, exercisable, settings.discretisation(), settings.sampling(), false, job)
                        .get(0);
        return withRule(learnt);
    }

    Treatment withRule(ExerciseRule learnt) {
        return new Treatment(isConditional, control, Optional.of(learnt), betas);
    }

    Treatment withBetas(List<Double> fitted) {
        return new Treatment(isConditional, control, rule, fitted);
    }

    /** The treatment that values the product's own payments, with no help. */
    public Treatment plain() {
        return new Treatment(false, VarianceReduction.Control.NONE, rule, List.of());
    }

    /** The value on a path, less the controls' errors. */
    public Amount value(Model model, Product product, Ledger ledger) {
        List<Amount> amounts =
                betas.isEmpty() ? List.of(uncontrolled(product, ledger)) : valueAndErrors(model, product, ledger);
        Amount value = amounts.get(0);
        for (int i = 0; i < betas.size(); i++) {
            value = value.minus(amounts.get(1 + i).times(betas.get(i)));
        }
        return value;
    }

    /** The product's value, and then each control's less its known price. */
    List<Amount> valueAndErrors(Model model, Product product, Ledger ledger) {
        return Stream.concat(
                        Stream.of(uncontrolled(product, ledger)),
                        Controls.of(control, model, product).stream()
                                .map(known -> uncontrolled(known, ledger).minus(Analytic.price(model, known))))
                .toList();
    }

    private Amount uncontrolled(Product product, Ledger ledger) {
        if (product instanceof Exercisable exercisable) {
            return rule.orElse(ExerciseRule.UNTRAINED)
                    .apply(exercisable, ledger)
                    .get(0)
                    .value();
        }
        return product.conditionalValue()
                .filter(formula -> isConditional)
                .map(formula -> formula.apply(ledger))
                .orElseGet(() -> product.presentValue(ledger));
    }
}
