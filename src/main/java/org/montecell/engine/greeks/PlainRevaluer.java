package org.montecell.engine.greeks;

import java.util.List;
import org.montecell.engine.Treatment;
import org.montecell.engine.sampling.Valuation;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;

/** Values a product with no early exercise, with the control variates that were fitted to the unbumped one. */
final class PlainRevaluer implements Revaluer {
    private final Treatment treatment;
    private final Discretisation pinned;
    private final Valuation base;

    PlainRevaluer(Scenario scenario, Treatment treatment, Discretisation discretisation) {
        this.treatment = treatment;
        base = valuation(scenario, discretisation);
        pinned = discretisation.pinnedTo(base.simulator());
    }

    private Valuation valuation(Scenario scenario, Discretisation discretisation) {
        return Valuation.of(
                scenario.model(),
                discretisation,
                ledger -> List.of(treatment.value(scenario.model(), scenario.product(), ledger)));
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
            public void evaluate(Noise noise, PathBlock paths, double[][] kept, double[][] out) {
                valuation.evaluate(noise, paths, out);
            }
        };
    }
}
