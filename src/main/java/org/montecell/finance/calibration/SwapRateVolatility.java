package org.montecell.finance.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.analytic.Black;
import org.montecell.finance.analytic.RateFormulas;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.rate.Cap;
import org.montecell.finance.product.rate.Periods;
import org.montecell.finance.product.rate.Swaption;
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

    private final List<Swaption> options;
    private final double[] rates;
    private final double[] annuities;

    /** For a swaption, or for a cap with one flat volatility. The model gives only today's curve. */
    public SwapRateVolatility(RateModel model, Product product) {
        if (!(product instanceof Swaption || product instanceof Cap)) {
            throw new InvalidInputException("the product must be a swaption, a cap or a floor");
        }
        Require.positive("the expiry", product.expiry());
        options = product instanceof Cap cap ? cap.caplets() : List.of((Swaption) product);
        rates = options.stream()
                .mapToDouble(option -> option.periods().parRate(model::discount))
                .toArray();
        annuities = options.stream()
                .mapToDouble(option -> option.periods().annuity(model::discount))
                .toArray();
    }

    /** The model's Black volatility: from its formula, or from the market model's approximation. */
    public static double of(RateModel model, Product product) {
        SwapRateVolatility quoting = new SwapRateVolatility(model, product);
        // Out of the money, where the price is all time value.
        Product quoted = product instanceof Swaption swaption
                ? new Swaption(
                        swaption.strike() < quoting.rates[0] ? OptionType.PUT : OptionType.CALL,
                        swaption.strike(),
                        swaption.periods())
                : product;
        if (model instanceof LiborMarketModel lmm && lmm.shift() == 0 && product instanceof Swaption swaption) {
            return SwaptionApproximation.vol(lmm, swaption.periods());
        }
        return new SwapRateVolatility(model, quoted).implied(modelPrice(model, quoted), Convention.BLACK);
    }

    /** The price by formula or, for a swaption in the market model, by its approximation. */
    public static double modelPrice(RateModel model, Product product) {
        if (model instanceof LiborMarketModel lmm && product instanceof Swaption swaption) {
            Periods periods = swaption.periods();
            return periods.annuity(model::discount)
                    * Black.price(
                            swaption.option(),
                            periods.parRate(model::discount) + lmm.shift(),
                            swaption.strike() + lmm.shift(),
                            SwaptionApproximation.vol(lmm, periods) * Math.sqrt(swaption.expiry()));
        }
        return RateFormulas.of(model, product)
                .orElseThrow(() -> new InvalidInputException("this model has no formula for the product. Use MC.PRICE"))
                .getAsDouble();
    }

    public double price(double vol, Convention convention) {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> {
                    Swaption option = options.get(i);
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
