package org.montecell.finance.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.montecarlo.PayoffEstimator;
import org.montecell.finance.engine.montecarlo.Reliability;
import org.montecell.finance.engine.multilevel.Multilevel;
import org.montecell.finance.engine.multilevel.MultilevelResult;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.tree.TreePricer;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Exercisable;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Prices by the methods that take the place of a single simulation. */
final class OtherMethods {
    private OtherMethods() {}

    static PriceReport price(Model model, Product product, Settings settings, Job job) {
        if (settings.algorithm().method() == Algorithm.Method.TREE) {
            TreePricer.Result tree = tree(model, product, settings).price(job);
            long leaves = Math.max(2, Math.round(StrictMath.pow(tree.factors() + 1, tree.steps())));
            return new PriceReport(
                    new Estimate(tree.value(), tree.error(), leaves, leaves),
                    settings.sampling().withPaths(leaves),
                    tree.steps(),
                    "tree",
                    List.of(),
                    List.of(
                            "a tree has no sampling error: standard_error is the largest change on mirroring it or changing its steps"),
                    List.of(
                            new PriceReport.Figure("factors", tree.factors()),
                            new PriceReport.Figure("branches", tree.factors() + 1)));
        }
        MultilevelResult result = Pricer.levels(model, product, settings, job);
        Estimate price = result.price();
        List<String> warnings = new ArrayList<>();
        if (price.nonZeroPaths() < Reliability.FEW_PATHS && model.totalVolatility(product.expiry()) > 0) {
            warnings.add("only " + price.nonZeroPaths()
                    + " of the coarsest paths pay anything, so the errors are unreliable");
        }
        return new PriceReport(
                price,
                settings.sampling().withPaths(price.samples()),
                result.levels().stream()
                        .mapToInt(MultilevelResult.Level::steps)
                        .max()
                        .orElse(0),
                result.scheme(),
                List.of(settings.algorithm().method().name().toLowerCase(Locale.ROOT)),
                warnings,
                List.of(
                        new PriceReport.Figure("levels", result.levels().size()),
                        new PriceReport.Figure("estimated_bias", result.bias()),
                        new PriceReport.Figure("rms_error", StrictMath.hypot(price.standardError(), result.bias())),
                        new PriceReport.Figure("weak_rate", result.weakRate()),
                        new PriceReport.Figure("variance_rate", result.varianceRate()),
                        new PriceReport.Figure("cost_rate", result.costRate()),
                        new PriceReport.Figure("cost", result.cost())));
    }

    static Multilevel multilevel(Model model, Product product, Settings settings) {
        VarianceReduction asked = settings.reduction();
        VarianceReduction allowed = new VarianceReduction(
                VarianceReduction.Control.NONE, VarianceReduction.Importance.NONE, asked.conditional());
        if (settings.tolerance().isEmpty()) {
            throw new InvalidInputException(
                    "a method with levels needs a tolerance: the root-mean-square error to reach");
        }
        if (product instanceof Exercisable
                || new VarianceReduction(asked.control(), asked.importance(), Optional.empty()).insists()) {
            throw new InvalidInputException("a method with levels takes no early exercise, control or importance");
        }
        Reliability.requireReachableTail(model, product, Settings.DEFAULT);
        PayoffEstimator estimator = PayoffEstimator.choose(model, product, allowed);
        return new Multilevel(
                model,
                builder -> List.of(estimator.value(model, product, builder)),
                settings.discretisation(),
                settings.sampling(),
                settings.algorithm().method() == Algorithm.Method.MULTI_INDEX);
    }

    static TreePricer tree(Model model, Product product, Settings settings) {
        if (settings.tolerance().isPresent()
                || settings.reduction().insists()
                || !settings.sampling().techniques().isEmpty()) {
            throw new InvalidInputException("method is tree, which takes no tolerance and no variance reduction");
        }
        return new TreePricer(
                model, product, settings.discretisation(), settings.algorithm().varianceMatching());
    }
}
