package org.montecell.finance.analytic;

import org.montecell.finance.market.OptionType;

/** The bounds that rule out arbitrage (Merton 1973). A formula's rounding can leave its value just outside them. */
public final class PriceBounds {
    /** A few roundings, relative to the amount. */
    private static final double ROUNDING = 1e-15;

    private PriceBounds() {}

    /** The value, or the bound that it passes. NaN stays NaN, and so is still refused. */
    static double between(double least, double most, double value) {
        return Math.max(least, Math.min(most, value));
    }

    static double probability(double value) {
        return between(0, 1, value);
    }

    /**
     * An option on an underlying that is never negative is worth at least its intrinsic value, and at most what it can
     * receive. The underlying and the strike are valued on the same date as the option.
     */
    static double option(OptionType option, double underlying, double strike, double value) {
        return between(
                Math.max(0, option.sign() * (underlying - strike)),
                option == OptionType.CALL ? underlying - Math.min(0, strike) : strike,
                value);
    }

    /**
     * The same for values today, where growing a spot and discounting it again has not quite given it back. The underlying
     * may be negative, so only a value within rounding of the upper bound is moved to it.
     */
    public static double discounted(OptionType option, double underlying, double strike, double value) {
        double received = option == OptionType.CALL ? underlying : strike;
        return Math.max(
                Math.max(0, option.sign() * (underlying - strike)),
                value > received && value <= received * (1 + ROUNDING) ? received : value);
    }
}
