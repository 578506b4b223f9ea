package org.montecell.finance.analytic;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.montecell.finance.market.OptionType;
import org.montecell.math.numerics.Quadrature;

/**
 * A price that is lognormal given a random number x, such as a count of jumps or the time on a clock. Its forward is then
 * forward·exp(drift + driftSlope·x), and the variance of its logarithm is variance + varianceSlope·x.
 *
 * @param forward the mean over x
 */
public record LognormalMixture(double forward, double drift, double driftSlope, double variance, double varianceSlope) {
    private static final double TOLERANCE = 1e-13;

    /** The law if x is a Poisson count. */
    public TerminalLaw overPoisson(double mean) {
        double reach = 9 * Math.sqrt(mean) + 20;
        return averaged(value -> IntStream.rangeClosed(
                        (int) Math.max(0, mean - reach), mean == 0 ? 0 : (int) (mean + reach))
                .mapToDouble(count -> {
                    double probability = mean == 0
                            ? 1
                            : StrictMath.exp(count * StrictMath.log(mean) - mean - Gamma.logGamma(count + 1));
                    return probability * value.applyAsDouble(given(count));
                })
                .reduce(0, Double::sum));
    }

    /** The law if x has a gamma distribution. The integral is over y = ln(x/mean). */
    public TerminalLaw overGamma(double mean, double shape) {
        double width = Math.min(1, 1 / Math.sqrt(shape));
        DoubleUnaryOperator density =
                y -> StrictMath.exp(shape * (y - StrictMath.expm1(y))) * Math.min(shape, Math.sqrt(shape));
        ToDoubleFunction<DoubleUnaryOperator> integral = function -> {
            Quadrature quadrature = new Quadrature(function, TOLERANCE);
            double sum = 0;
            for (int side : new int[] {-1, 1}) {
                for (double from = 0;
                        shape * (StrictMath.expm1(side * from) - side * from) < 40;
                        from += Math.max(width, side < 0 ? from / 2 : 0)) {
                    sum += side
                            * quadrature.over(side * from, side * (from + Math.max(width, side < 0 ? from / 2 : 0)));
                }
            }
            return sum;
        };
        double mass = integral.applyAsDouble(density);

        return averaged(value -> integral.applyAsDouble(
                        y -> density.applyAsDouble(y) * value.applyAsDouble(given(mean * StrictMath.exp(y))))
                / mass);
    }

    private TerminalLaw given(double x) {
        return new TerminalLaw.Lognormal(
                forward * StrictMath.exp(Math.min(drift + driftSlope * x, 300)),
                Math.sqrt(variance + varianceSlope * x),
                0);
    }

    /** {@code average} takes the mean over x of any figure of the law given x. */
    private TerminalLaw averaged(ToDoubleFunction<ToDoubleFunction<TerminalLaw>> average) {
        return new TerminalLaw() {
            /** The put is bounded, so rare parameters cannot matter to it. Parity gives the call. */
            @Override
            public double option(OptionType option, double strike) {
                double put = average.applyAsDouble(law -> law.option(OptionType.PUT, strike));
                return PriceBounds.option(
                        option, forward, strike, option == OptionType.PUT ? put : put + forward - strike);
            }

            @Override
            public double digital(OptionType option, double strike) {
                return PriceBounds.probability(average.applyAsDouble(law -> law.digital(option, strike)));
            }
        };
    }
}
