package org.montecell.finance.engine.greeks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.expression.Expression;
import org.montecell.math.kernel.Workspace;

/** A model and a product, one of them perhaps bumped. */
record Scenario(Model model, Product product) {
    /** With an amount added to an input of this model. Time ages the product too. */
    Scenario shifted(Shift<Model> input, double amount) {
        return new Scenario(
                input.by().apply(amount), input.factor().equals(RiskFactor.TIME) ? product.aged(amount) : product);
    }

    /** The product's right of early exercise, which it must have. */
    EarlyExercise exercise() {
        return product.earlyExercise().orElseThrow();
    }

    /** The model's observables at time 0, each found when it is first wanted. */
    Today today() {
        Map<Observable, Double> known = new HashMap<>();
        return Today.of(
                observable ->
                        known.computeIfAbsent(observable, wanted -> valueToday(builder -> builder.observe(wanted))),
                model.swapCurves());
    }

    /** An amount that is the same on every path. */
    double valueToday(Function<PayoffBuilder, Expression> amount) {
        Valuation valuation = Valuation.of(model, Discretisation.DEFAULT, builder -> List.of(amount.apply(builder)));
        double[] out = new double[1];
        valuation.evaluate(
                new GaussianIncrements(valuation.steps().size(), valuation.factors(), 1),
                valuation.newBundle(new Workspace(1)),
                out);
        return out[0];
    }
}
