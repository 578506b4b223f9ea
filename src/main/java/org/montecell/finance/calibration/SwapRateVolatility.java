package org.montecell.finance.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Turns the prices of swaptions and caps into the volatilities that the market quotes, and back. */
public final class SwapRateVolatility {
    /** How a rate's volatility is quoted. */
    public enum Convention {
        BLACK,
        NORMAL
    }

    private final List<SwapOption> options;
    private final double[] rates;
    private final double[] annuities;

    /** For a swaption, or for the caplets of a cap with one flat volatility. */
    public SwapRateVolatility(SwapCurves curves, List<SwapOption> options) {
        if (options.isEmpty() || options.get(0).isBermudan()) {
            throw new InvalidInputException("the product must be a swaption, a cap or a floor");
        }
        this.options = List.copyOf(options);
        Require.positive("the expiry", options.get(options.size() - 1).volatileTime());
        rates = options.stream()
                .mapToDouble(option -> option.legs().parRate(curves))
                .toArray();
        annuities = options.stream()
                .mapToDouble(option -> option.legs().annuity(curves))
                .toArray();
    }

    /** The model's volatility: from its formula, or from the market model's approximation. */
    public static double of(AnalyticModel model, Product product, Convention convention) {
        SwapCurves curves = model.swapCurves().orElseThrow();
        SwapRateVolatility quoting = new SwapRateVolatility(curves, product.swapOptions());
        if (quoting.options.size() == 1) {
            SwapOption only = quoting.options.get(0);
            Optional<ForwardRates> lognormal = model.forwardRates()
                    .filter(forwards -> forwards.shift() == 0 && convention == Convention.BLACK && !only.isInArrears());
            if (lognormal.isPresent()) {
                return SwaptionApproximation.vol(lognormal.get(), only, curves);
            }
            // Out of the money, where the price is all time value.
            OptionType side = only.strike() < quoting.rates[0] ? OptionType.PUT : OptionType.CALL;
            quoting = new SwapRateVolatility(curves, List.of(only.withSide(side)));
        }
        return quoting.implied(quoting.modelPrice(model), convention);
    }

    public List<AccrualPeriod> accruals() {
        return options.stream()
                .flatMap(option -> option.legs().accruals().stream())
                .toList();
    }

    /** The swaption, or else the first caplet. */
    public SwapOption first() {
        return options.get(0);
    }

    /** The periods of the swaption or caplet. */
    public SwapLegs onlyLegs() {
        if (options.size() > 1) {
            throw new InvalidInputException("an lmm is fitted to caplets and swaptions, but a quote is a cap of "
                    + options.size() + " periods");
        }
        return options.get(0).legs();
    }

    /** The price by formula or, for a swaption in the market model, by its approximation. */
    public double modelPrice(AnalyticModel model) {
        return options.stream()
                .mapToDouble(option -> option.closedForm(model)
                        .or(() -> model.forwardRates()
                                .filter(any -> !option.isInArrears())
                                .map(forwards -> () -> SwaptionApproximation.price(
                                        forwards, option, model.swapCurves().orElseThrow())))
                        .orElseThrow(() ->
                                new InvalidInputException("this model has no formula for the product. Use MC.PRICE"))
                        .getAsDouble())
                .reduce(0, Double::sum);
    }

    public double price(double vol, Convention convention) {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> {
                    SwapOption option = options.get(i);
                    double deviation = vol * Math.sqrt(option.volatileTime());
                    TerminalLaw law = convention == Convention.NORMAL
                            ? new TerminalLaw.Gaussian(rates[i], deviation)
                            : new TerminalLaw.Lognormal(
                                    Require.positive("for a Black volatility, the forward rate", rates[i]),
                                    deviation,
                                    0);
                    return annuities[i]
                            * law.option(
                                    option.option(),
                                    convention == Convention.NORMAL
                                            ? option.strike()
                                            : Require.positive("for a Black volatility, the strike", option.strike()));
                })
                .reduce(0, Double::sum);
    }

    public double implied(double price, Convention convention) {
        UnivariateFunction excess = vol -> price(vol, convention) - price;
        double most = 20;
        if (excess.value(0) > 1e-14 || excess.value(most) <= 0) {
            throw new InvalidInputException(
                    "the price is " + Decimals.rounded(price, 10) + ", which no volatility gives");
        }
        return excess.value(0) >= 0 ? 0 : new BrentSolver(1e-15, 1e-15, 0).solve(1000, excess, 0, most);
    }
}
