package org.montecell.finance.analytic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.math.numerics.Normal;

/**
 * A European option on fixed payments that come after its expiry.
 *
 * @param strike paid at expiry
 * @param amounts one for each date
 */
public record CashFlowOption(OptionType option, double strike, double expiry, Schedule dates, List<Double> amounts) {
    /** A bond's price as a function of one state variable. */
    public interface BondByState {
        /** For the bond that matures on the date of this index. */
        double price(double state, int date);
    }

    public CashFlowOption {
        amounts = List.copyOf(amounts);
    }

    /** The formula where bonds are lognormal: Black's for one payment, Jamshidian's (1989) for more, or else a quadrature. */
    public Optional<DoubleSupplier> formula(LognormalBonds model) {
        if (isOnOneBond() || (model.hasOneState() && crossesOnce() && strike != 0)) {
            return Optional.of(() -> jamshidian(model));
        }
        // The strike is one more payment, which does not move.
        Schedule all = Schedule.of(
                "payments",
                DoubleStream.concat(DoubleStream.of(expiry), Arrays.stream(dates.toArray()))
                        .toArray());
        double[] means = IntStream.range(0, all.size())
                .mapToDouble(k -> option.sign() * (k == 0 ? -strike : amounts.get(k - 1)) * model.discount(all.get(k)))
                .toArray();
        if (!model.hasOneState()) {
            return model.twoFactorLoadings(expiry, all)
                    .map(loadings -> () -> GaussianExercise.twoFactors(means, loadings));
        }
        return Optional.of(() -> GaussianExercise.oneFactor(
                means,
                Arrays.stream(all.toArray())
                        .map(maturity -> Math.sqrt(model.bondVariance(expiry, maturity)))
                        .toArray()));
    }

    /** Black's formula, if it is a caplet or floorlet on one of these forwards. */
    public Optional<DoubleSupplier> formula(ForwardRates rates) {
        return isOnOneBond()
                        && rates.structure().periods().isEven()
                        && Math.abs(dates.get(0) - expiry - rates.tenor()) < 1e-6
                ? Optional.of(() -> caplet(rates))
                : Optional.empty();
    }

    /** Whether it is sure to be exercised, and so is worth what the payments are. */
    boolean isForward() {
        return option == OptionType.CALL && strike == 0 && amounts.stream().allMatch(amount -> amount >= 0);
    }

    /** The price, kept between the value of exercising for certain and that of all that exercise could bring in. */
    double bounded(double price, DiscountCurve curve) {
        double net = -option.sign() * strike * curve.discount(expiry);
        double received = Math.max(0, net);
        for (int k = 0; k < amounts.size(); k++) {
            double value = option.sign() * amounts.get(k) * curve.discount(dates.get(k));
            net += value;
            received += Math.max(0, value);
        }
        return PriceBounds.between(Math.max(0, net), received, price);
    }

    private boolean isOnOneBond() {
        return amounts.size() == 1 && amounts.get(0) >= 0;
    }

    /** Whether no payment is negative after a positive one, so that the payments' value crosses the strike only once. */
    public boolean crossesOnce() {
        return amounts.stream().dropWhile(amount -> amount <= 0).allMatch(amount -> amount >= 0);
    }

    /** The payments' value, given that of 1 paid on each date. */
    public double sum(IntToDoubleFunction unit) {
        return IntStream.range(0, amounts.size())
                .mapToDouble(k -> amounts.get(k) * unit.applyAsDouble(k))
                .reduce(0, Double::sum);
    }

    /**
     * The state at which the payments are worth the strike, or the nearer end of the range if there is none.
     *
     * @param bonds they fall as the state rises
     * @param unitAtExpiry the value, in the units of those bonds, of 1 paid at expiry
     */
    public double breakEven(BondByState bonds, double unitAtExpiry, double low, double high) {
        UnivariateFunction excess = state -> sum(k -> bonds.price(state, k)) - strike * unitAtExpiry;
        if (!(excess.value(low) > 0)) {
            return low;
        }
        return excess.value(high) >= 0 ? high : new BrentSolver(1e-15, 1e-15, 0).solve(1000, excess, low, high);
    }

    private double jamshidian(LognormalBonds model) {
        double[] deviations = Arrays.stream(dates.toArray())
                .map(maturity -> Math.sqrt(model.bondVariance(expiry, maturity)))
                .toArray();
        double[] bonds = Arrays.stream(dates.toArray()).map(model::discount).toArray();
        double discount = model.discount(expiry);
        double state = breakEven(
                (z, k) -> bonds[k] * StrictMath.exp(-deviations[k] * (z + deviations[k] / 2)), discount, -40, 40);
        double sign = option.sign();
        return Math.max(
                0,
                sign
                        * (sum(k -> bonds[k] * Normal.cdf(sign * (state + deviations[k])))
                                - strike * discount * Normal.cdf(sign * state)));
    }

    /** At expiry, the strike buys as much as strike·(1 + τ·L) paid at the end of the period. */
    private double caplet(ForwardRates rates) {
        int period = rates.periodsTo(expiry);
        double struck = amounts.get(0) - strike * (1 - rates.tenor() * rates.shift(period));
        return rates.discount(dates.get(0))
                * Black.price(
                        option == OptionType.PUT ? OptionType.CALL : OptionType.PUT,
                        strike * rates.tenor() * rates.shifted(period),
                        struck,
                        rates.capletVols().get(period) * Math.sqrt(expiry));
    }
}
