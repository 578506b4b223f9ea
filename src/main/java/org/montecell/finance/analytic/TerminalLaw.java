package org.montecell.finance.analytic;

import org.montecell.finance.market.OptionType;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Normal;

/** The distribution of an asset's price on one date. Values are not discounted. */
public interface TerminalLaw {
    /** The expected payoff of a call or put. */
    double option(OptionType option, double strike);

    /** The probability that it ends strictly in the money. */
    double digital(OptionType option, double strike);

    /** A lognormal price less a shift. The forward is that of the lognormal. */
    record Lognormal(double forward, double deviation, double shift) implements TerminalLaw {
        @Override
        public double option(OptionType option, double strike) {
            return Black.price(option, forward, strike + shift, deviation);
        }

        @Override
        public double digital(OptionType option, double strike) {
            if (deviation == 0 || strike + shift <= 0) {
                return VectorOps.step(option.sign() * (forward - shift - strike));
            }
            return Normal.cdf(option.sign() * (StrictMath.log(forward / (strike + shift)) / deviation - deviation / 2));
        }
    }

    /** A normal price: Bachelier's (1900) formula. */
    record Gaussian(double forward, double deviation) implements TerminalLaw {
        @Override
        public double option(OptionType option, double strike) {
            double distance = Math.abs(forward - strike);
            double timeValue = deviation == 0
                    ? 0
                    : deviation * Normal.density(distance / deviation) - distance * Normal.cdf(-distance / deviation);
            return Math.max(0, option.sign() * (forward - strike)) + Math.max(0, timeValue);
        }

        @Override
        public double digital(OptionType option, double strike) {
            return deviation == 0
                    ? VectorOps.step(option.sign() * (forward - strike))
                    : Normal.cdf(option.sign() * (forward - strike) / deviation);
        }
    }
}
