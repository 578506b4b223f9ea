package org.montecell.finance.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.Product;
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
    public SwapRateVolatility(DiscountCurve curve, List<SwapOption> options) {
        if (options.isEmpty() || options.get(0).isBermudan()) {
            throw new InvalidInputException("the product must be a swaption, a cap or a floor");
        }
        this.options = List.copyOf(options);
        Require.positive("the expiry", options.get(options.size() - 1).expiry());
        rates = options.stream()
                .mapToDouble(option -> option.leg().parRate(curve))
                .toArray();
        annuities = options.stream()
                .mapToDouble(option -> option.leg().annuity(curve))
                .toArray();
    }

    /** The model's Black volatility: from its formula, or from the market model's approximation. */
    public static double of(RateModel model, Product product) {
        SwapRateVolatility quoting = new SwapRateVolatility(model, product.swapOptions());
        if (quoting.options.size() == 1) {
            SwapOption only = quoting.options.get(0);
            Optional<ForwardRates> lognormal = model.forwardRates().filter(forwards -> forwards.shift() == 0);
            if (lognormal.isPresent()) {
                return SwaptionApproximation.vol(lognormal.get(), only.leg());
            }
            // Out of the money, where the price is all time value.
            OptionType side = only.strike() < quoting.rates[0] ? OptionType.PUT : OptionType.CALL;
            quoting = new SwapRateVolatility(model, List.of(new SwapOption(side, only.strike(), only.leg(), false)));
        }
        return quoting.implied(quoting.modelPrice(model), Convention.BLACK);
    }

    /** The periods of the swaption or caplet. */
    public Leg onlyLeg() {
        if (options.size() > 1) {
            throw new InvalidInputException("an lmm is fitted to caplets and swaptions, but a quote is a cap of "
                    + options.size() + " periods");
        }
        return options.get(0).leg();
    }

    /** The price by formula or, for a swaption in the market model, by its approximation. */
    public double modelPrice(AnalyticModel model) {
        return options.stream()
                .mapToDouble(option -> option.closedForm(model)
                        .or(() -> model.forwardRates()
                                .map(forwards -> () -> SwaptionApproximation.price(forwards, option)))
                        .orElseThrow(() ->
                                new InvalidInputException("this model has no formula for the product. Use MC.PRICE"))
                        .getAsDouble())
                .reduce(0, Double::sum);
    }

    public double price(double vol, Convention convention) {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> {
                    SwapOption option = options.get(i);
                    double deviation = vol * Math.sqrt(option.expiry());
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
