package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Normal;

/** Finds the cases in which a standard error would mislead, because the paths that matter are too rare to be drawn. */
public final class Reliability {
    private static final long FEW_PATHS = RareEvents.FEW_PATHS;

    /** Past this standard deviation of the log price, the variance of an unbounded payoff is hard to estimate. */
    private static final double WIDE_TOTAL_VOLATILITY = 1.5;

    /** A pilot can find, and shift to, the paths that matter up to this. */
    private static final double WIDEST_WITH_SHIFT = 6;

    private Reliability() {}

    /**
     * Half of the mean of a lognormal of total volatility d comes from normal draws above d. If hardly any are made, the
     * price is far too low and its error far too small, so the call is refused.
     */
    public static void requireReachableTail(Model model, Product product, Settings settings) {
        double totalVolatility = model.totalVolatility(product.expiry());
        long paths = settings.sampling().paths();
        boolean shifted = settings.reduction().importance() == VarianceReduction.Importance.SHIFT
                && totalVolatility <= WIDEST_WITH_SHIFT;
        if (!product.isBounded()
                && !shifted
                && totalVolatility > WIDE_TOTAL_VOLATILITY
                && paths * Normal.cdf(-totalVolatility) < FEW_PATHS) {
            throw new InvalidInputException(
                    "vol·√expiry is " + Decimals.rounded(totalVolatility, 4)
                            + ", so most of the value lies on paths too rare for " + Decimals.grouped(paths)
                            + " draws to find. Check that vol is a decimal (0.2 for 20%) and expiry is in years, or use more paths or importance=shift");
        }
    }

    /** The same for a rate model, whose discount factors can spread too. It gives their total volatility. */
    public static double requireReachableDiscounts(Model model, Product product, Settings settings, Job job) {
        double spread = DiscountSpread.of(model, product, settings.discretisation(), job);
        long paths = settings.sampling().paths();
        if (spread > WIDE_TOTAL_VOLATILITY && paths * Normal.cdf(-spread) < FEW_PATHS) {
            throw new InvalidInputException(
                    "the discount factors have a total volatility of " + Decimals.rounded(spread, 2)
                            + ", so most of the value lies on paths too rare for " + Decimals.grouped(paths)
                            + " draws to find. Check that vol is a decimal (0.008 for 80 basis points), or use more paths, another measure or method=pde");
        }
        return spread;
    }

    public static List<String> discountWarnings(double spread) {
        return spread > WIDE_TOTAL_VOLATILITY
                ? List.of("the discount factors have a total volatility of " + Decimals.rounded(spread, 2)
                        + ", so rare paths dominate and the standard error tends to be too small")
                : List.of();
    }

    public static List<String> warnings(
            Model model,
            Product product,
            Valuation valuation,
            ImportanceSampling weighting,
            Sampling sampling,
            Estimate price) {
        List<String> warnings = new ArrayList<>();
        if (!valuation.simulator().isResolved()) {
            warnings.add(
                    "the volatility has features narrower than a step's move, so the error may miss some bias: compare with method=pde");
        }
        double totalVolatility = model.totalVolatility(product.expiry());
        if (totalVolatility > 0 && valuation.steps().size() > 0 && price.nonZeroPaths() < FEW_PATHS) {
            warnings.add("only " + price.nonZeroPaths() + " of " + Decimals.grouped(sampling.paths())
                    + " paths pay anything, so the standard error is unreliable: try importance=shift");
        }
        if (!product.isBounded() && totalVolatility > WIDE_TOTAL_VOLATILITY && weighting.isNone()) {
            warnings.add("vol·√expiry is " + Decimals.rounded(totalVolatility, 4)
                    + ", so rare paths dominate and the standard error tends to be too small");
        }
        if (!product.isBounded() && !model.hasFiniteVariance(product.expiry())) {
            warnings.add("the asset has infinite variance in this model, so the standard error tends to be too small");
        }
        return warnings;
    }
}
