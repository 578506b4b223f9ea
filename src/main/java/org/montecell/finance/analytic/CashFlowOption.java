package org.montecell.finance.analytic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.rate.Cir;
import org.montecell.finance.model.rate.CirFactor;
import org.montecell.finance.model.rate.LognormalBonds;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.finance.product.rate.Periods;
import org.montecell.finance.product.rate.Swaption;
import org.montecell.math.numerics.Normal;

/** A European option on fixed payments that come after its expiry. */
record CashFlowOption(OptionType option, double strike, double expiry, Schedule dates, List<Double> amounts) {
    /** A payer swaption is a put on the fixed leg and the repayments of notional, struck at the first notional. */
    static CashFlowOption of(Swaption swaption) {
        Periods periods = swaption.periods();
        List<Double> notionals = periods.notionals();
        List<Double> amounts = IntStream.range(0, periods.count())
                .mapToObj(k -> notionals.get(k) * (1 + swaption.strike() * periods.tenor())
                        - (k + 1 < periods.count() ? notionals.get(k + 1) : 0))
                .toList();
        return new CashFlowOption(
                swaption.option() == OptionType.CALL ? OptionType.PUT : OptionType.CALL,
                notionals.get(0),
                swaption.expiry(),
                Schedule.of("payments", Arrays.copyOfRange(periods.dates().toArray(), 1, periods.count() + 1)),
                amounts);
    }

    Optional<DoubleSupplier> formula(RateModel model) {
        if (option == OptionType.CALL && strike == 0 && amounts.stream().allMatch(amount -> amount >= 0)) {
            return Optional.of(() -> sum(k -> model.discount(dates.get(k))));
        }
        boolean single = amounts.size() == 1 && amounts.get(0) >= 0;
        if (model instanceof LognormalBonds lognormal
                && lognormal.hasLognormalBonds()
                && (single || (lognormal.hasOneState() && crossesOnce()))) {
            return Optional.of(() -> lognormal(lognormal));
        }
        if (model instanceof Cir cir
                && cir.factors().size() == 1
                && cir.factors().get(0).mean().pieces(0, expiry).size() == 1
                && crossesOnce()) {
            return Optional.of(() -> squareRoot(cir));
        }
        return model instanceof LiborMarketModel lmm && single && Math.abs(dates.get(0) - expiry - lmm.tenor()) < 1e-6
                ? Optional.of(() -> caplet(lmm))
                : Optional.empty();
    }

    /** Whether no payment is negative after a positive one, so that the payments' value crosses the strike only once. */
    private boolean crossesOnce() {
        return amounts.stream().dropWhile(amount -> amount <= 0).allMatch(amount -> amount >= 0);
    }

    private double sum(IntToDoubleFunction unit) {
        return IntStream.range(0, amounts.size())
                .mapToDouble(k -> amounts.get(k) * unit.applyAsDouble(k))
                .reduce(0, Double::sum);
    }

    /** Jamshidian (1989): the option is exercised on one side of the state at which the payments are worth the strike. */
    private double lognormal(LognormalBonds model) {
        double[] deviations = Arrays.stream(dates.toArray())
                .map(maturity -> Math.sqrt(model.bondVariance(expiry, maturity)))
                .toArray();
        double[] bonds = Arrays.stream(dates.toArray()).map(model::discount).toArray();
        double paid = strike * model.discount(expiry);
        double state = crossing(
                z -> sum(k -> bonds[k] * StrictMath.exp(-deviations[k] * (z + deviations[k] / 2))) - paid, -40, 40);
        double sign = option.sign();
        return Math.max(
                0,
                sign
                        * (sum(k -> bonds[k] * Normal.cdf(sign * (state + deviations[k])))
                                - paid * Normal.cdf(sign * state)));
    }

    /** The same, where the short rate is a noncentral chi-square under each bond's measure. */
    private double squareRoot(Cir model) {
        CirFactor factor = model.factors().get(0);
        List<CirFactor.Exponent> exponents = Arrays.stream(dates.toArray())
                .mapToObj(maturity -> factor.bond(expiry, maturity))
                .toList();
        double forward = sum(k -> model.discount(dates.get(k))) - strike * model.discount(expiry);
        if (model.rateDeviation(expiry) == 0) {
            return Math.max(0, option.sign() * forward);
        }
        double rate = crossing(
                r -> sum(k -> StrictMath.exp(
                                -exponents.get(k).constant() - exponents.get(k).loading() * r))
                        - strike,
                0,
                100);
        DoubleUnaryOperator exercised = maturity -> {
            CirFactor.Transition law = factor.transition(0, expiry, OptionalDouble.of(maturity));
            return model.discount(maturity)
                    * ChiSquareProbability.below(
                            rate / law.scale(),
                            Math.max(1e-12, law.freedom()),
                            law.persistence() * factor.start() / law.scale());
        };
        double call = sum(k -> exercised.applyAsDouble(dates.get(k))) - strike * exercised.applyAsDouble(expiry);
        return Math.max(0, option == OptionType.CALL ? call : call - forward);
    }

    /** Black's formula: at expiry, the strike buys as much as strike·(1 + τ·L) paid at the end of the period. */
    private double caplet(LiborMarketModel model) {
        int period = model.periodsTo(expiry);
        double discount = model.discount(dates.get(0));
        double struck = amounts.get(0) - strike * (1 - model.tenor() * model.shift());
        return discount
                * Black.price(
                        option == OptionType.PUT ? OptionType.CALL : OptionType.PUT,
                        strike * model.tenor() * model.shifted(period),
                        struck,
                        model.capletVols().get(period) * Math.sqrt(expiry));
    }

    /** Where a function that is positive and then negative changes sign, or the end of the range if it never does. */
    private static double crossing(UnivariateFunction excess, double low, double high) {
        if (!(excess.value(low) > 0)) {
            return low;
        }
        return excess.value(high) >= 0 ? high : new BrentSolver(1e-15, 1e-15, 0).solve(1000, excess, low, high);
    }
}
