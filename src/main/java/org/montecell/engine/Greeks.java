package org.montecell.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.market.Schedule;
import org.montecell.model.Model;
import org.montecell.model.RiskFactor;
import org.montecell.numerics.InvalidInputException;
import org.montecell.product.Product;

/** The value and Greeks of a product, by bumps on recycled paths. */
public final class Greeks {
    /** A one-sided stencil is of lower order, so its step is this much smaller. */
    private static final double ONE_SIDED_FRACTION = 0.02;

    /** Theta's step, as a fraction of the time to the first date. */
    private static final double TIME_FRACTION = 1e-3;

    /** Below this dispersion even the smallest bump is too wide to resolve the curvature at a kink. */
    private static final double NO_DISPERSION = 5e-5;

    private Greeks() {}

    /** The value, then the model's Greeks in its order, then theta. */
    public static List<Sensitivity> of(Model model, Product product, Settings settings, Job job) {
        Valuation base = Valuation.of(model, product);
        Reliability.requireReachableTail(model, product, settings.paths());
        FiniteDifferences differences = new FiniteDifferences(base);
        double smoothingTime = smoothingTime(base.steps());
        List<RiskFactor> factors = model.riskFactors(smoothingTime, product.expiry());
        List<String> names = new ArrayList<>(List.of("value"));
        for (RiskFactor factor : factors) {
            job.checkpoint();
            addFactor(differences, factor, product);
            names.addAll(factor.greeks());
        }
        double firstDate = base.steps().size() > 0 ? base.steps().get(0) : product.expiry();
        double timeStep = TIME_FRACTION * (firstDate > 0 ? firstDate : 1);
        differences.add(Stencil.ONE_SIDED, 1, timeStep, years -> Valuation.of(model, product.aged(years)));
        names.add("theta");

        List<Estimate> estimates = new Sampler(differences, settings).run(job);
        if (model.dispersion(smoothingTime) < NO_DISPERSION) {
            factors.forEach(factor -> requireNoKink(factor, names, estimates));
        }
        return IntStream.range(0, names.size())
                .mapToObj(row -> new Sensitivity(names.get(row), estimates.get(row), row == 0 ? "monte_carlo" : "bump"))
                .toList();
    }

    private static void addFactor(FiniteDifferences differences, RiskFactor factor, Product product) {
        DoubleFunction<Valuation> shifted =
                amount -> Valuation.of(factor.shifted().apply(amount), product);
        int orders = factor.greeks().size();
        double narrow = ONE_SIDED_FRACTION * factor.step();
        try {
            differences.add(Stencil.CENTRAL, orders, factor.step(), shifted);
        } catch (InvalidInputException atTheEdge) {
            try {
                differences.add(Stencil.ONE_SIDED, orders, narrow, shifted);
            } catch (InvalidInputException atTheUpperEdge) {
                differences.add(Stencil.ONE_SIDED, orders, -narrow, shifted);
            }
        }
    }

    /** The time at which a Brownian motion has the variance of its own average over the dates. */
    private static double smoothingTime(Schedule dates) {
        double time = 0;
        for (int i = 0; i < dates.size(); i++) {
            double remaining = (double) (dates.size() - i) / dates.size();
            time += (dates.get(i) - (i == 0 ? 0 : dates.get(i - 1))) * remaining * remaining;
        }
        return time;
    }

    /** With no randomness, a slope that changes noticeably within one bump is a kink, where the curvature is infinite. */
    private static void requireNoKink(RiskFactor factor, List<String> names, List<Estimate> estimates) {
        if (factor.greeks().size() == 2) {
            int row = names.indexOf(factor.greeks().get(0));
            double slopeChange = Math.abs(estimates.get(row + 1).value()) * factor.step();
            if (slopeChange > 1e-3 * Math.abs(estimates.get(row).value())) {
                throw new InvalidInputException(names.get(row + 1)
                        + " is infinite, since the forward is at the strike and vol or expiry is about 0");
            }
        }
    }
}
