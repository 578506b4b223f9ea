package org.montecell.finance.engine.greeks;

import java.util.List;
import org.montecell.finance.engine.montecarlo.PayoffEstimator;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;

/** Values a product with no early exercise, with the control variates that were fitted to the unbumped one. */
final class PlainRevaluer implements Revaluer {
    private final PayoffEstimator estimator;
    private final Discretisation pinned;
    private final Valuation base;

    PlainRevaluer(Scenario scenario, PayoffEstimator estimator, Discretisation discretisation) {
        this.estimator = estimator;
        base = valuation(scenario, discretisation);
        pinned = discretisation.pinnedTo(base.simulator());
    }

    private Valuation valuation(Scenario scenario, Discretisation discretisation) {
        return Valuation.of(
                scenario.model(),
                discretisation,
                builder -> List.of(estimator.value(scenario.model(), scenario.product(), builder)));
    }

    @Override
    public Valuation base() {
        return base;
    }

    @Override
    public Revaluation at(Scenario moved, boolean decides) {
        Valuation valuation = requireAlike(valuation(moved, pinned));
        return new Revaluation() {
            @Override
            public PathSimulator simulator() {
                return valuation.simulator();
            }

            @Override
            public void evaluate(GaussianIncrements increments, PathBundle paths, double[][] kept, double[][] out) {
                valuation.evaluate(increments, paths, out);
            }
        };
    }
}
