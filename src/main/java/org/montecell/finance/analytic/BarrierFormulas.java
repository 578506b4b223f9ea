package org.montecell.finance.analytic;

import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.numerics.Normal;
import org.montecell.math.numerics.Quadrature;

/**
 * Continuous barriers and lookbacks under constant Black-Scholes, by the reflection principle. The log price x starts at
 * 0. Its density among paths that stay clear of h is the free density less exp(2·m·h/v) times that centred on m + 2h,
 * for a mean m and variance v. Weights are kept as logarithms, so that a tiny volatility does not overflow them.
 */
public final class BarrierFormulas {
    private static final double SMALLEST_DEVIATION = 1e-9;

    private final LognormalAsset asset;
    private final double expiry;
    private final double spot;
    private final double discount;

    public BarrierFormulas(LognormalAsset asset, double expiry) {
        this.asset = asset;
        this.expiry = expiry;
        spot = asset.market().spot();
        discount = asset.market().rate().discount(expiry);
    }

    /** The rebate is paid when a knock-out dies, or at expiry if a knock-in never came alive. */
    public double barrier(OptionType option, double strike, BarrierLevel barrier, boolean knocksOut, double rebate) {
        double sign = barrier.sign();
        double level = StrictMath.log(Math.max(barrier.level(), Double.MIN_NORMAL) / spot);
        double vanilla = PriceBounds.discounted(
                option,
                asset.market().valueOfDelivery(expiry),
                strike * discount,
                discount * Black.price(option, asset.market().forward(expiry), strike, asset.totalVolatility(expiry)));
        if (sign * level <= 0) {
            return knocksOut ? rebate : vanilla;
        }
        double struck = StrictMath.log(Math.max(strike, 0) / spot);
        double low = Math.max(
                sign > 0 ? Double.NEGATIVE_INFINITY : level,
                option == OptionType.CALL ? struck : Double.NEGATIVE_INFINITY);
        double high = Math.min(
                sign > 0 ? level : Double.POSITIVE_INFINITY,
                option == OptionType.CALL ? Double.POSITIVE_INFINITY : struck);
        double knockOut = PriceBounds.between(
                0,
                vanilla,
                discount
                        * option.sign()
                        * (spot * clear(level, low, high, 1, expiry) - strike * clear(level, low, high, 0, expiry)));
        if (!knocksOut) {
            return vanilla - knockOut + rebate * discount * (1 - reaches(level, expiry));
        }
        return knockOut + (rebate == 0 ? 0 : rebate * paidAtTheHit(level));
    }

    /** E[exp(-rate·hit)] over hits by expiry, integrated by parts, which holds for negative rates too. */
    private double paidAtTheHit(double level) {
        RateCurve rate = asset.market().rate();
        Quadrature overRootTime =
                new Quadrature(root -> 2 * root * rate.discount(root * root) * reaches(level, root * root), 1e-14);
        return discount * reaches(level, expiry) + rate.forwardRate(0) * overRootTime.over(0, Math.sqrt(expiry), 16);
    }

    /** An option on the highest or lowest price or, with no strike, one that is struck at it. */
    public double lookback(boolean usesHighest, OptionalDouble strike, OptionalDouble pastExtreme) {
        double sign = usesHighest ? 1 : -1;
        double sofar = sign * Math.max(sign * spot, sign * pastExtreme.orElse(spot));
        double from = sign * Math.max(sign * sofar, sign * strike.orElse(sofar));
        double beyond = 0;
        if (from > 0) {
            // The expected distance that the extreme goes past a level is the integral of the chance of reaching each.
            double start = sign * StrictMath.log(from / spot);
            double deviation = asset.totalVolatility(expiry);
            double end = Math.max(0, sign * asset.market().logGrowth(expiry)) + deviation * (10 + deviation);
            beyond = end > start
                    ? spot
                            * new Quadrature(x -> StrictMath.exp(sign * x) * reaches(sign * x, expiry), 1e-14)
                                    .over(start, end, 16)
                    : 0;
        }
        return discount
                * Math.max(
                        0, beyond + sign * (from - strike.orElse(asset.market().forward(expiry))));
    }

    /** The probability of reaching the level by a time. */
    private double reaches(double level, double time) {
        return PriceBounds.probability(1
                - clear(
                        level,
                        level > 0 ? Double.NEGATIVE_INFINITY : level,
                        level > 0 ? level : Double.POSITIVE_INFINITY,
                        0,
                        time));
    }

    /** E[exp(power·x)] over paths that stay clear of the level and end between low and high. */
    private double clear(double level, double low, double high, int power, double time) {
        if (low >= high) {
            return 0;
        }
        double deviation = Math.max(SMALLEST_DEVIATION, asset.totalVolatility(time));
        double variance = deviation * deviation;
        double mean = asset.market().logGrowth(time) - variance / 2;
        DoubleBinaryOperator mass = (logWeight, centre) -> {
            double tilted = centre + power * variance;
            double a = (low - tilted) / deviation;
            double b = (high - tilted) / deviation;
            double scale = logWeight + power * (centre + variance / 2);
            // Both ends are measured from the nearer tail, where the probabilities are accurate.
            return StrictMath.exp(scale + logCdf(a > 0 ? -a : b)) - StrictMath.exp(scale + logCdf(a > 0 ? -b : a));
        };
        return mass.applyAsDouble(0, mean) - mass.applyAsDouble(2 * mean * level / variance, mean + 2 * level);
    }

    private static double logCdf(double x) {
        if (x > -35) {
            return StrictMath.log(Normal.cdf(x));
        }
        double s = 1 / (x * x);
        return -x * x / 2 + StrictMath.log(Normal.density(0) / -x * (1 - s * (1 - 3 * s * (1 - 5 * s * (1 - 7 * s)))));
    }
}
