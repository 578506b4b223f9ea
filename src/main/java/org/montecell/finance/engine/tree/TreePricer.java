package org.montecell.finance.engine.tree;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.montecell.execution.Job;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Prices a European or Bermudan swaption in the market model on non-recombining trees. */
public final class TreePricer {
    /** The tree has a branch more than it has factors, so it keeps this many unless the model names a number. */
    private static final int DEFAULT_FACTORS = 4;

    /** Leaves times forwards: the default aims at about a second, and the limit at a minute or so. */
    private static final double USUAL_WORK = 4e7;

    private static final double MAX_WORK = 2e9;

    /**
     * A tree's price.
     *
     * @param error the largest change from mirroring every branch, changing the steps by one or halving them: a guide, and not a bound
     */
    public record Result(double value, double error, int steps, int factors) {}

    private final ForwardRates rates;
    private final SwapOption swap;

    private final int factors;
    private final TimeGrid grid;
    private final boolean varianceMatching;

    /** Refuses, at once, what it cannot price or could not finish. */
    public TreePricer(Model model, Product product, Discretisation asked, boolean varianceMatching) {
        if (model.forwardRates().isEmpty() || product.swapOptions().size() != 1) {
            throw new InvalidInputException(
                    "method is tree, but that prices only a swaption or a bermudan_swaption under lmm");
        }
        if (asked.scheme() != Scheme.AUTO
                || (asked.measure() != Measure.AUTO && !asked.measure().usesBond())) {
            throw new InvalidInputException("method is tree, which has its own scheme and the terminal measure");
        }
        rates = model.forwardRates().orElseThrow();
        this.varianceMatching = varianceMatching;
        swap = product.swapOptions().get(0);
        boolean onResets = swap.isBermudan()
                ? swap.exercises().equals(swap.legs().fixings())
                : swap.expiry() == swap.legs().get(0).start();
        if (!rates.periods().isEven() || rates.projection().isPresent() || !onResets) {
            throw new InvalidInputException(
                    "method is tree, which needs one curve, and exercise on the multiples of the lmm's tenor");
        }
        int forwards = rates.periodsTo(swap.legs().end()) - rates.periodsTo(swap.expiry());
        Require.that(
                forwards == swap.legs().size(),
                "the swaption's tenor",
                swap.legs().get(0).accrual(),
                "be the model's for a tree");
        factors = Math.min(forwards, rates.structure().factors().orElse(DEFAULT_FACTORS));
        Schedule dates = TimeGrid.futureDates(Arrays.stream(swap.exercises().toArray()));
        double perBranching = StrictMath.log(factors + 1);
        int affordable = (int) (StrictMath.log(USUAL_WORK / forwards) / perBranching);
        // Steps come in pairs where they can, so that their skews have cancelled at every exercise date.
        TimeGrid usual = affordable >= 2 * dates.size()
                ? TimeGrid.withSteps(dates, affordable / 2).refined(2)
                : TimeGrid.withSteps(dates, affordable);
        grid = asked.stepsPerYear().isPresent() ? asked.grid(dates, 0, 0) : usual;
        if (grid.size() * perBranching > StrictMath.log(MAX_WORK / forwards)) {
            throw new InvalidInputException(
                    "the tree would have " + (factors + 1) + "^" + grid.size() + " leaves of " + forwards
                            + " forwards, but the limit is 2 billion in all. Use fewer factors or steps, or method=monte_carlo");
        }
    }

    public Result price(Job job) {
        double value = value(grid, 1, job);
        // As in a binomial tree, prices swing between odd and even numbers of steps, about a bias that falls as
        // 1/steps.
        double error = DoubleStream.of(
                        value(grid, -1, job),
                        value(grid.withOtherParity(), 1, job),
                        value(TimeGrid.withSteps(grid.dates(), grid.size() / 2), 1, job))
                .map(other -> Math.abs(other - value))
                .max()
                .orElseThrow();
        return new Result(value, error, grid.size(), factors);
    }

    private double value(TimeGrid steps, double direction, Job job) {
        return rates.discount(swap.legs().end())
                * new BushyTree(rates, swap, steps, new Branching(factors, direction, varianceMatching)).value(job);
    }
}
