package org.montecell.finance.engine.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.Generator;

/**
 * How far the value of a bond lies on rare paths of low rates. A lognormal of total volatility d has a mean exp(d²/2) times
 * its median. So today's price of a bond, over the median of its deflated value, gives a d under any model and measure.
 */
final class DiscountSpread {
    private static final int PATHS = 1024;
    private static final int PURPOSE = 12;

    /** A rate so low that every option on rates is far in or out of the money. */
    private static final double COLLAPSED_RATE = -0.5;

    private DiscountSpread() {}

    /** The widest d of the bonds that a product is made of. */
    static double of(Model model, Product product, Discretisation discretisation, Job job) {
        if (model.assets() > 0) {
            return 0;
        }
        List<Observable> observables = Valuation.observables(model, product);
        double[] dates = observables.stream()
                .mapToDouble(Observable::time)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double reach = Observable.reach(observables);
        double last = dates.length == 0 ? 0 : dates[dates.length - 1];
        if (last == 0 || !model.mayDiscountWidely(last, reach)) {
            return 0;
        }
        // Each is valued on a date, and matures then or later.
        double middle = dates[dates.length / 2];
        double[][] bonds = {{last, paysOnLowRates(model, product) ? reach : last}, {last, last}, {middle, middle}};
        Valuation valuation = Valuation.of(
                model,
                discretisation,
                builder -> Arrays.stream(bonds)
                        .map(bond -> builder.paid(builder.bond(bond[0], bond[1]), bond[0]))
                        .toList());
        List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(bonds.length).toList();
        new Sampler(
                        valuation,
                        Sampling.DEFAULT.withGenerator(Generator.XOSHIRO).independent(PURPOSE, PATHS),
                        ImportanceSampling.NONE)
                .collect(
                        job,
                        (group, bundle, count) -> IntStream.range(0, bundle.length)
                                .forEach(k -> Arrays.stream(bundle[k]).forEach(values.get(k))));
        double widest = 0;
        for (int k = 0; k < bonds.length; k++) {
            double[] sorted = values.get(k).build().sorted().toArray();
            double price = model.discountCurve().orElseThrow().discount(bonds[k][1]);
            requireNear(price, Moments.of(sorted, PATHS), bonds[k][1]);
            double ratio = Math.min(price / sorted[PATHS / 2], Double.MAX_VALUE);
            widest = ratio > 1 ? Math.max(widest, Math.sqrt(2 * StrictMath.log(ratio))) : widest;
        }
        return widest;
    }

    /** A payer swaption does not, and so owes nothing to the tail of its longest bond. */
    private static boolean paysOnLowRates(Model model, Product product) {
        PayoffBuilder builder = Valuation.builder(model);
        Program program = builder.compile(List.of(product.presentValue(builder)));
        List<Observable> observables = builder.observations().all();
        double[] value = new double[1];
        program.run(
                slot -> {
                    Observable each = observables.get(slot);
                    return new double[] {
                        each instanceof Observable.ShortRate
                                ? COLLAPSED_RATE
                                : StrictMath.exp(COLLAPSED_RATE * (each.time() - each.reach()))
                    };
                },
                new Workspace(1),
                value);
        return value[0] != 0;
    }

    /** A scheme can lose the paths of very high rates altogether, and then shows neither a spread nor a bias. */
    private static void requireNear(double price, Moments simulated, double maturity) {
        if (simulated.mean() - 6 * simulated.standardError() > 1.05 * price) {
            throw new InvalidInputException("the simulation gives " + Decimals.rounded(simulated.mean(), 3)
                    + " for the bond that matures at " + Decimals.rounded(maturity, 6) + ", where the curve gives "
                    + Decimals.rounded(price, 3)
                    + ". Check that vol is a decimal (0.2 for 20%), or raise steps_per_year");
        }
    }
}
