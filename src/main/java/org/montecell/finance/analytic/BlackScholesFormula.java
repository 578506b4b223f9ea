package org.montecell.finance.analytic;

import org.montecell.finance.market.OptionType;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/**
 * The Black-Scholes-Merton price and Greeks of a European option.
 *
 * @param rate continuously compounded, as is the dividend yield
 */
public record BlackScholesFormula(
        OptionType option, double strike, double expiry, double spot, double rate, double dividend) {
    /** Sensitivities: per 1.00 of spot, volatility or rate, and per year that passes. */
    public enum Greek {
        VALUE,
        DELTA,
        GAMMA,
        VEGA,
        RHO,
        DIVIDEND_RHO,
        THETA
    }

    public BlackScholesFormula {
        Require.nonNegative("expiry", expiry);
        Require.positive("spot", spot);
        Require.nonNegative("strike", strike);
        Require.finite("rate", rate);
        Require.finite("dividend", dividend);
    }

    public double price(double vol) {
        return Black.price(option, assetToday(), strikeToday(), deviation(vol));
    }

    /** The volatility that gives the price: 0 for the intrinsic value. */
    public double impliedVol(double price) {
        Require.finite("spot·exp(-dividend·expiry)", assetToday());
        Require.finite("strike·exp(-rate·expiry)", strikeToday());
        double deviation = Black.impliedDeviation(option, price, assetToday(), strikeToday());
        if (deviation == 0) {
            return 0;
        }
        Require.that(expiry > 0, "expiry", expiry, "be positive for a price above the intrinsic value");
        return deviation / Math.sqrt(expiry);
    }

    /** With no variance left, each Greek is its limit; an expired option has no theta. */
    public double greek(Greek greek, double vol) {
        double sign = option.sign();

        double deviation = deviation(vol);
        double asset = assetToday();
        double paid = strikeToday();
        double centre = asset == paid ? 0 : StrictMath.log(asset / paid) / deviation;
        double assetLeg = sign * asset * Normal.cdf(sign * (centre + deviation / 2));
        double strikeLeg = sign * paid * Normal.cdf(sign * (centre - deviation / 2));
        double density = asset * Normal.density(centre + deviation / 2);
        return switch (greek) {
            case VALUE -> price(vol);
            case DELTA -> assetLeg / spot;
            case GAMMA -> gamma(density, deviation);
            case VEGA -> density * Math.sqrt(expiry);
            case RHO -> expiry * strikeLeg;
            case DIVIDEND_RHO -> -expiry * assetLeg;
            case THETA -> expiry == 0 ? 0 : dividend * assetLeg - rate * strikeLeg - density * deviation / (2 * expiry);
        };
    }

    private double gamma(double density, double deviation) {
        if (density == 0) {
            return 0;
        }
        if (deviation == 0) {
            throw new InvalidInputException(
                    "gamma is infinite, since the forward is at the strike and vol or expiry is 0");
        }
        return density / spot / spot / deviation;
    }

    private double deviation(double vol) {
        return Math.abs(Require.nonNegative("vol", vol) * Math.sqrt(expiry));
    }

    private double assetToday() {
        return spot * StrictMath.exp(-dividend * expiry);
    }

    private double strikeToday() {
        return Math.abs(strike) * StrictMath.exp(-rate * expiry);
    }
}
