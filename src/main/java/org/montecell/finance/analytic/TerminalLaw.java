package org.montecell.finance.analytic;

import java.util.function.ToDoubleFunction;
import org.montecell.finance.market.OptionType;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Normal;

/** The distribution of an asset's price on one date. Values are not discounted. */
public interface TerminalLaw {
    /** The expected payoff of a call or put. */
    double option(OptionType option, double strike);

    /** The probability that it ends strictly in the money. */
    double digital(OptionType option, double strike);

    /** The law that averages {@code average} over the laws of some random parameter. */
    static TerminalLaw mixture(ToDoubleFunction<ToDoubleFunction<TerminalLaw>> average, double forward) {
        return new TerminalLaw() {
            /** The put is bounded, so rare parameters cannot matter to it. Parity gives the call. */
            @Override
            public double option(OptionType option, double strike) {
                double put = average.applyAsDouble(law -> law.option(OptionType.PUT, strike));
                return Math.max(0, option == OptionType.PUT ? put : put + forward - strike);
            }

            @Override
            public double digital(OptionType option, double strike) {
                return average.applyAsDouble(law -> law.digital(option, strike));
            }
        };
    }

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
