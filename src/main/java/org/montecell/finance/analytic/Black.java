package org.montecell.finance.analytic;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.finance.market.OptionType;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/**
 * Black's (1976) formula and its inverse, for a lognormal underlying. The underlying and the strike are both given as
 * values today, and the deviation is vol·√expiry.
 */
public final class Black {
    /** A price this close to a bound, relative to the amounts exchanged, is on the bound to a spreadsheet's 15 digits. */
    private static final double ROUNDING = 2e-15;

    /** At this deviation any option has reached its upper bound, to double precision. */
    private static final double MAX_DEVIATION = 200;

    private Black() {}

    public static double price(OptionType option, double underlying, double strike, double deviation) {
        double price = intrinsic(option, underlying, strike) + timeValue(underlying, strike, deviation);
        return underlying > 0 ? PriceBounds.option(option, underlying, strike, price) : price;
    }

    /** The deviation that gives the price: 0 for the intrinsic value. */
    public static double impliedDeviation(OptionType option, double price, double underlying, double strike) {
        double intrinsic = intrinsic(option, underlying, strike);
        double ceiling = option == OptionType.CALL ? underlying : strike;
        double slack = intrinsic > 0 ? ROUNDING * Math.max(underlying, strike) : 0;
        Require.finite("price", price);
        if (price < intrinsic - slack) {
            throw outOfRange(price, "at least the intrinsic value", intrinsic);
        }
        double target = price - intrinsic;
        if (target <= slack) {
            return 0;
        }
        if (target >= Math.min(underlying, strike) * (1 - ROUNDING)) {
            throw outOfRange(price, "below the value at infinite volatility", ceiling);
        }
        // In logarithms, so that the tiny prices of distant strikes are matched to full relative accuracy.
        double logTarget = StrictMath.log(target);
        UnivariateFunction mismatch = logDeviation ->
                Math.max(-1e3, StrictMath.log(timeValue(underlying, strike, StrictMath.exp(logDeviation)))) - logTarget;
        // The time value is below 0.4·deviation·max(underlying, strike), which puts the root above this.
        double lowest = logTarget - StrictMath.log(Math.max(underlying, strike));
        if (mismatch.value(lowest) >= 0) {
            return StrictMath.exp(lowest); // only by rounding, for a deviation below 1e-15
        }
        return StrictMath.exp(
                new BrentSolver(1e-16, 1e-15, 0).solve(1000, mismatch, lowest, StrictMath.log(MAX_DEVIATION)));
    }

    private static InvalidInputException outOfRange(double price, String rule, double bound) {
        return new InvalidInputException(
                "price is " + Decimals.exact(price) + ", but must be " + rule + ", " + Decimals.rounded(bound, 15));
    }

    private static double intrinsic(OptionType option, double underlying, double strike) {
        return Math.max(0, option.sign() * (underlying - strike));
    }

    /** The price of whichever of the call and the put is out of the money. By parity it is the time value of both. */
    private static double timeValue(double underlying, double strike, double deviation) {
        double low = Math.min(underlying, strike);
        double high = Math.max(underlying, strike);
        if (deviation == 0 || low <= 0) {
            return 0;
        }
        double centre = StrictMath.log(low / high) / deviation;
        return Math.max(0, low * Normal.cdf(centre + deviation / 2) - high * Normal.cdf(centre - deviation / 2));
    }
}
