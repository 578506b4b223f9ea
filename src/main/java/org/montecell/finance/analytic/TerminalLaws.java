package org.montecell.finance.analytic;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.model.asset.diffusion.Bachelier;
import org.montecell.finance.model.asset.diffusion.Cev;
import org.montecell.finance.model.asset.diffusion.Displaced;
import org.montecell.finance.model.asset.diffusion.Heston;
import org.montecell.finance.model.asset.diffusion.LocalVol;
import org.montecell.finance.model.asset.jump.Merton;
import org.montecell.finance.model.asset.jump.VarianceGamma;
import org.montecell.math.numerics.Quadrature;

/** The terminal law of each asset model that has one. */
final class TerminalLaws {
    private static final double TOLERANCE = 1e-13;

    private TerminalLaws() {}

    static Optional<TerminalLaw> of(AssetModel model, double time) {
        double forward = model.market().forward(time);
        if (model instanceof Bachelier normal) {
            return Optional.of(new TerminalLaw.Gaussian(forward, normal.deviation(time)));
        }
        if (model instanceof Displaced displaced) {
            double shift = displaced.market().withSpot(displaced.shift()).forward(time);
            return Optional.of(new TerminalLaw.Lognormal(forward + shift, model.totalVolatility(time), shift));
        }
        if (model instanceof LocalVol) {
            return Optional.empty();
        }
        if (isLognormal(model) || model.totalVolatility(time) == 0) {
            return Optional.of(new TerminalLaw.Lognormal(forward, model.totalVolatility(time), 0));
        }
        if (model instanceof Merton merton) {
            return Optional.of(merton(merton, forward, time));
        }
        if (model instanceof VarianceGamma gamma) {
            return Optional.of(varianceGamma(gamma, forward, time));
        }
        if (model instanceof Cev cev) {
            return cev.lognormal().map(same -> of(same, time)).orElseGet(() -> Optional.of(new CevLaw(cev, time)));
        }
        return CharacteristicFunctions.of(model, time)
                .map(function -> new FourierLaw(function, forward, model.totalVolatility(time)));
    }

    private static boolean isLognormal(AssetModel model) {
        return model instanceof BlackScholes
                || (model instanceof VarianceGamma gamma && gamma.nu() == 0)
                || (model instanceof Heston heston && heston.xi() == 0);
    }

    /** Merton's series over the number of jumps. */
    private static TerminalLaw merton(Merton model, double forward, double time) {
        double mean = model.jumpRate() * time;
        double reach = 9 * Math.sqrt(mean) + 20;
        double jumpVariance = model.jumpVol() * model.jumpVol();
        return TerminalLaw.mixture(
                value -> IntStream.rangeClosed((int) Math.max(0, mean - reach), mean == 0 ? 0 : (int) (mean + reach))
                        .mapToDouble(jumps -> {
                            double probability = mean == 0
                                    ? 1
                                    : StrictMath.exp(jumps * StrictMath.log(mean) - mean - Gamma.logGamma(jumps + 1));
                            double logShift =
                                    model.compensator() * time + jumps * (model.jumpMean() + jumpVariance / 2);
                            return probability
                                    * value.applyAsDouble(lognormal(
                                            forward, logShift, model.vol().totalVariance(time) + jumps * jumpVariance));
                        })
                        .reduce(0, Double::sum),
                forward);
    }

    /**
     * Black's formula averaged over the gamma clock, in the log of the clock. At short expiries the characteristic
     * function decays too slowly to integrate.
     */
    private static TerminalLaw varianceGamma(VarianceGamma model, double forward, double time) {
        double shape = time / model.nu();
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
        double variance = model.vol() * model.vol();
        return TerminalLaw.mixture(
                value -> integral.applyAsDouble(y -> {
                            double clock = time * StrictMath.exp(y);
                            return density.applyAsDouble(y)
                                    * value.applyAsDouble(lognormal(
                                            forward,
                                            model.compensator() * time + (model.theta() + variance / 2) * clock,
                                            variance * clock));
                        })
                        / mass,
                forward);
    }

    private static TerminalLaw lognormal(double forward, double logShift, double variance) {
        return new TerminalLaw.Lognormal(forward * StrictMath.exp(Math.min(logShift, 300)), Math.sqrt(variance), 0);
    }
}
