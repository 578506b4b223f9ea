package org.montecell.finance.calibration;

import org.montecell.finance.analytic.Black;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.product.asset.European;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/**
 * A European option on an asset, by its Black-Scholes volatility.
 *
 * @param forward the market's, which calibration does not change
 */
public record OptionQuote(double expiry, double strike, double forward, double vol) implements Quote {
    public OptionQuote {
        Require.positive("expiry", expiry);
        Require.positive("strike", strike);
        Require.positive("the implied vol", vol);
    }

    /** From the option's price today. */
    public static OptionQuote ofPrice(AssetMarket market, European option, double price) {
        double forward = market.forward(Require.positive("expiry", option.expiry()));
        double discount = market.rate().discount(option.expiry());
        double deviation = Black.impliedDeviation(
                option.option(), price, forward * discount, Require.positive("strike", option.strike()) * discount);
        return new OptionQuote(option.expiry(), option.strike(), forward, deviation / Math.sqrt(option.expiry()));
    }

    /** The price error over vega. Vega has a floor, so that a far strike's rounding cannot steer the fit. */
    @Override
    public double approximateError(Prices prices) {
        double deviation = vol * Math.sqrt(expiry);
        double vega = forward
                * Math.sqrt(expiry)
                * Math.max(1e-4, Normal.density(StrictMath.log(forward / strike) / deviation + deviation / 2));
        return (prices.law(expiry).option(outOfTheMoney(), strike)
                        - Black.price(outOfTheMoney(), forward, strike, deviation))
                / vega;
    }

    @Override
    public double error(Prices prices) {
        return Black.impliedDeviation(
                                outOfTheMoney(), prices.law(expiry).option(outOfTheMoney(), strike), forward, strike)
                        / Math.sqrt(expiry)
                - vol;
    }

    private OptionType outOfTheMoney() {
        return strike < forward ? OptionType.PUT : OptionType.CALL;
    }
}
