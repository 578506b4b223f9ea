package org.montecell.math.numerics;

/** The standard normal distribution, accurate to about 1e-15 relative, far into the tails. */
public final class Normal {
    private static final double ONE_OVER_ROOT_TWO_PI = 0.398942280401432677939946;

    /** Beyond this, the density is below the smallest double. */
    private static final double UNDERFLOW = 39;

    // Rational approximations of Cody (1969), as in ACM Algorithm 715. Highest power first.
    private static final double[] CENTRE_NUMERATOR = {
        0.065682337918207449113,
        2.2352520354606839287,
        161.02823106855587881,
        1067.6894854603709582,
        18154.981253343561249
    };
    private static final double[] CENTRE_DENOMINATOR = {
        1, 47.20258190468824187, 976.09855173777669322, 10260.932208618978205, 45507.789335026729956
    };
    private static final double[] MIDDLE_NUMERATOR = {
        1.0765576773720192317e-8,
        0.39894151208813466764,
        8.8831497943883759412,
        93.506656132177855979,
        597.27027639480026226,
        2494.5375852903726711,
        6848.1904505362823326,
        11602.651437647350124,
        9842.7148383839780218
    };
    private static final double[] MIDDLE_DENOMINATOR = {
        1,
        22.266688044328115691,
        235.38790178262499861,
        1519.377599407554805,
        6485.558298266760755,
        18615.571640885098091,
        34900.952721145977266,
        38912.003286093271411,
        19685.429676859990727
    };
    private static final double[] TAIL_NUMERATOR = {
        0.02307344176494017303,
        0.21589853405795699,
        0.1274011611602473639,
        0.022235277870649807,
        0.001421619193227893466,
        2.9112874951168792e-5
    };
    private static final double[] TAIL_DENOMINATOR = {
        1,
        1.28426009614491121,
        0.468238212480865118,
        0.0659881378689285515,
        0.00378239633202758244,
        7.29751555083966205e-5
    };

    private Normal() {}

    public static double density(double x) {
        return ONE_OVER_ROOT_TWO_PI * bell(Math.abs(x));
    }

    public static double cdf(double x) {
        double distance = Math.abs(x);
        if (distance <= 0.67448975) {
            return 0.5 + x * ratio(CENTRE_NUMERATOR, CENTRE_DENOMINATOR, x * x);
        }
        double tail = bell(distance) * tailOverBell(distance);
        return x < 0 ? tail : 1 - tail;
    }

    /** The quantile of {@code p}, which must lie strictly between 0 and 1. */
    public static double inverse(double p) {
        return WichuraQuantile.of(p);
    }

    private static double tailOverBell(double distance) {
        if (distance * distance <= 32) {
            return ratio(MIDDLE_NUMERATOR, MIDDLE_DENOMINATOR, distance);
        }
        double s = 1 / (distance * distance);
        return (ONE_OVER_ROOT_TWO_PI - s * ratio(TAIL_NUMERATOR, TAIL_DENOMINATOR, s)) / distance;
    }

    /** exp(-x²/2). Splitting x keeps the rounding error of x² out of the exponent. */
    private static double bell(double x) {
        if (x > UNDERFLOW) {
            return 0;
        }
        double head = Math.floor(x * 16) / 16;
        return StrictMath.exp(-0.5 * head * head) * StrictMath.exp(-0.5 * (x - head) * (x + head));
    }

    private static double ratio(double[] numerator, double[] denominator, double x) {
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < numerator.length; i++) {
            top = top * x + numerator[i];
            bottom = bottom * x + denominator[i];
        }
        return top / bottom;
    }
}
