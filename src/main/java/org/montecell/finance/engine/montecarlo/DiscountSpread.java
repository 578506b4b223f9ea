package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
import org.montecell.finance.product.Product;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.Generator;

/**
 * How far the value of a bond lies on rare paths of low rates. A lognormal of total volatility d has a mean exp(d²/2) times
 * its median. So today's price of a bond, over the median of its deflated value, gives a d under any model and measure.
 */
final class DiscountSpread {
    private static final int PATHS = 1024;
    private static final int PURPOSE = 12;

    /** If a rough guess at d is below this, no paths are drawn. */
    private static final double NARROW = 1.2;

    /** The paths on which the bond is worth most, and which stand for the tail. */
    private static final int TAIL = 16;

    private DiscountSpread() {}

    /** The widest d of the bonds that a product is made of. It is 0 if the product pays nothing in their tails. */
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
        if (model.totalVolatility(last) * (reach - last / 2) < NARROW && model.totalVolatility(last) < 1) {
            return 0;
        }
        // Each is valued on a date, and matures then or later.
        double[][] bonds = {{last, reach}, {last, last}, {dates[dates.length / 2], dates[dates.length / 2]}};
        Valuation valuation = Valuation.of(
                model,
                discretisation,
                builder -> Stream.concat(
                                Arrays.stream(bonds).map(bond -> builder.paid(builder.bond(bond[0], bond[1]), bond[0])),
                                Stream.of(product.presentValue(builder)))
                        .toList());
        List<double[]> paths = new ArrayList<>();
        new Sampler(
                        valuation,
                        Sampling.DEFAULT.withGenerator(Generator.XOSHIRO).independent(PURPOSE, PATHS),
                        ImportanceSampling.NONE)
                .collect(
                        job,
                        (group, bundle, count) -> IntStream.range(0, count)
                                .forEach(lane -> paths.add(Arrays.stream(bundle)
                                        .mapToDouble(values -> values[lane])
                                        .toArray())));
        boolean paysAnywhere = paths.stream().anyMatch(path -> path[bonds.length] != 0);
        double widest = 0;
        for (int k = 0; k < bonds.length; k++) {
            int bond = k;
            paths.sort(Comparator.comparingDouble(path -> path[bond]));
            boolean paysInTail = paths.stream().skip(PATHS - TAIL).anyMatch(path -> path[bonds.length] != 0);
            double price = model.discountCurve().orElseThrow().discount(bonds[k][1]);
            requireNear(
                    price,
                    Moments.of(paths.stream().mapToDouble(path -> path[bond]).toArray(), PATHS),
                    bonds[k][1]);
            double ratio = price / paths.get(PATHS / 2)[k];
            if ((paysInTail || !paysAnywhere) && ratio > 1) {
                widest = Math.max(widest, Math.sqrt(2 * StrictMath.log(Math.min(ratio, Double.MAX_VALUE))));
            }
        }
        return widest;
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
