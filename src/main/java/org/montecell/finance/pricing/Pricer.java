package org.montecell.finance.pricing;

import org.montecell.execution.Job;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.multilevel.MultilevelMethod;
import org.montecell.finance.engine.tree.TreeMethod;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;

/** Prices by the method that the settings name. */
public final class Pricer {
    private Pricer() {}

    public static PricingMethod method(Settings settings) {
        return switch (settings.algorithm().method()) {
            case MONTE_CARLO -> new MonteCarloMethod();
            case MULTILEVEL, MULTI_INDEX -> new MultilevelMethod();
            case TREE -> new TreeMethod();
        };
    }

    public static PriceReport price(Model model, Product product, Settings settings, Job job) {
        return method(settings).price(model, product, settings, job);
    }
}
