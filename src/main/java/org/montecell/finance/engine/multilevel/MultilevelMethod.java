package org.montecell.finance.engine.multilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.montecarlo.PayoffEstimator;
import org.montecell.finance.engine.montecarlo.Reliability;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Multilevel and multi-index Monte Carlo, which refine the steps until the bias is within a tolerance. */
public final class MultilevelMethod implements PricingMethod {
    @Override
    public void check(Model model, Product product, Settings settings) {
        multilevel(model, product, settings);
    }

    /** The price level by level. */
    public static MultilevelResult levels(Model model, Product product, Settings settings, Job job) {
        return multilevel(model, product, settings).run(settings.tolerance().orElseThrow(), job);
    }

    @Override
    public PriceReport price(Model model, Product product, Settings settings, Job job) {
        MultilevelResult result = levels(model, product, settings, job);
        Reliability.requireReachableDiscounts(model, product, settings.withPaths(Sampling.DEFAULT.paths()), job);
        Estimate price = result.price().widenedBy(result.bias());
        List<String> warnings = new ArrayList<>();
        if (price.nonZeroPaths() < RareEvents.FEW_PATHS && model.totalVolatility(product.expiry()) > 0) {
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
                        PriceReport.Figure.error("estimated_bias", result.bias()),
                        PriceReport.Figure.error(
                                "sampling_error", result.price().standardError()),
                        PriceReport.Figure.error("rms_error", price.standardError()),
                        new PriceReport.Figure("weak_rate", result.weakRate()),
                        new PriceReport.Figure("variance_rate", result.varianceRate()),
                        new PriceReport.Figure("cost_rate", result.costRate()),
                        new PriceReport.Figure("cost", result.cost())));
    }

    private static Multilevel multilevel(Model model, Product product, Settings settings) {
        VarianceReduction asked = settings.reduction();
        VarianceReduction allowed = new VarianceReduction(
                VarianceReduction.Control.NONE, VarianceReduction.Importance.NONE, asked.conditional());
        if (settings.tolerance().isEmpty()) {
            throw new InvalidInputException(
                    "a method with levels needs a tolerance: the root-mean-square error to reach");
        }
        if (product.earlyExercise().isPresent()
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
}
