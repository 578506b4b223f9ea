package org.montecell.engine.greeks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.montecell.engine.sampling.Valuation;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.Observable;
import org.montecell.path.Today;
import org.montecell.product.Ledger;
import org.montecell.product.Product;

/** A model and a product, one of them perhaps bumped. */
record Scenario(Model model, Product product) {
    /** The model's observables at time 0, each found when it is first wanted. */
    Today today() {
        Map<Observable, Double> known = new HashMap<>();
        return observable -> known.computeIfAbsent(observable, wanted -> valueToday(ledger -> ledger.observe(wanted)));
    }

    /** An amount that is the same on every path. */
    double valueToday(Function<Ledger, Amount> amount) {
        Valuation valuation = Valuation.of(model, Discretisation.DEFAULT, ledger -> List.of(amount.apply(ledger)));
        double[] out = new double[1];
        valuation.evaluate(
                new Noise(valuation.steps().size(), valuation.factors(), 1), valuation.newBlock(new Workspace(1)), out);
        return out[0];
    }
}
