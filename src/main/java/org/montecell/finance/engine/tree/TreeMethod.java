package org.montecell.finance.engine.tree;

import java.util.List;
import org.montecell.execution.Job;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Non-recombining trees, for swaptions in the market model. */
public final class TreeMethod implements PricingMethod {
    private static final long CHECK_PATHS = 32_768;

    @Override
    public void check(Model model, Product product, Settings settings) {
        tree(model, product, settings);
    }

    @Override
    public PriceReport price(Model model, Product product, Settings settings, Job job) {
        TreePricer.Result tree = tree(model, product, settings).price(job);
        // The trees that can be afforded share their thin tails and their few factors, so their swing cannot show all
        // the gap.
        Estimate simulated = new MonteCarloMethod()
                .price(model, product, Settings.DEFAULT.withPaths(CHECK_PATHS), job)
                .price();
        double error =
                Math.max(tree.error(), StrictMath.hypot(tree.value() - simulated.value(), simulated.standardError()));
        long leaves = Math.max(2, Math.round(StrictMath.pow(tree.factors() + 1, tree.steps())));
        return new PriceReport(
                new Estimate(tree.value(), error, leaves, leaves),
                settings.sampling().withPaths(leaves),
                tree.steps(),
                "tree",
                List.of(),
                List.of(
                        "a tree has no sampling error: standard_error is the larger of its swing and its gap to a simulation"),
                List.of(
                        new PriceReport.Figure("factors", tree.factors()),
                        new PriceReport.Figure("branches", tree.factors() + 1),
                        PriceReport.Figure.error("swing", tree.error()),
                        PriceReport.Figure.amount("simulated_value", simulated.value())));
    }

    private static TreePricer tree(Model model, Product product, Settings settings) {
        if (settings.tolerance().isPresent()
                || settings.reduction().insists()
                || !settings.sampling().techniques().isEmpty()) {
            throw new InvalidInputException("method is tree, which takes no tolerance and no variance reduction");
        }
        return new TreePricer(
                model, product, settings.discretisation(), settings.algorithm().varianceMatching());
    }
}
