package org.montecell.finance.engine.pde;

import java.util.List;
import org.montecell.execution.Job;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;

/** Finite differences, for a product that depends on one state on one date at a time, on a barrier, or on early exercise. */
public final class PdeMethod implements PricingMethod {
    /** An error above this fraction of the price suggests that the grids have not begun to converge. */
    private static final double UNSETTLED = 0.01;

    @Override
    public void check(Model model, Product product, Settings settings) {
        new Grids(model, product, settings).horizon();
    }

    @Override
    public PriceReport price(Model model, Product product, Settings settings, Job job) {
        Grids grids = new Grids(model, product, settings);
        List<Grids.Level> levels = grids.refined(job);
        Grids.Level finest = levels.get(levels.size() - 1);
        Estimate price = grids.price(levels);
        boolean settled = price.standardError() <= UNSETTLED * Math.abs(price.value()) || price.value() == 0;
        return new PriceReport(
                price,
                settings.sampling(),
                finest.steps(),
                "tr_bdf2",
                List.of(),
                settled
                        ? List.of()
                        : List.of(
                                "the error is over 1% of the price, so the grids may not have settled: set a tolerance, or compare with method=monte_carlo"),
                List.of(
                        new PriceReport.Figure("nodes", finest.nodes()),
                        new PriceReport.Figure("grids", levels.size()),
                        PriceReport.Figure.amount(
                                "finest_grid_value", finest.solution().value())));
    }
}
