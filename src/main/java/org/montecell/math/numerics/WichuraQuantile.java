package org.montecell.math.numerics;

/** Wichura's normal quantile (Algorithm AS 241, 1988). */
final class WichuraQuantile {
    /** The value of sqrt(-ln p) at which the far tail begins: p is about 1.4e-11. */
    private static final double FAR_TAIL = 5;

    private static final double NEAR_TAIL_ORIGIN = 1.6;

    private WichuraQuantile() {}

    static double of(double p) {
        double q = p - 0.5;
        // Negative when p lies in a tail, beyond 0.075 or 0.925.
        double r = 0.180625 - q * q;
        if (r >= 0) {
            return q * centralNumerator(r) / centralDenominator(r);
        }
        return Math.copySign(tail(Math.sqrt(-StrictMath.log(Math.min(p, 1 - p)))), q);
    }

    private static double centralNumerator(double r) {
        double high = ((2.5090809287301226727e3 * r + 3.3430575583588128105e4) * r + 6.7265770927008700853e4) * r
                + 4.5921953931549871457e4;
        return (((high * r + 1.3731693765509461125e4) * r + 1.9715909503065514427e3) * r + 1.3314166789178437745e2) * r
                + 3.3871328727963666080;
    }

    private static double centralDenominator(double r) {
        double high = ((5.2264952788528545610e3 * r + 2.8729085735721942674e4) * r + 3.9307895800092710610e4) * r
                + 2.1213794301586595867e4;
        return (((high * r + 5.3941960214247511077e3) * r + 6.8718700749205790830e2) * r + 4.2313330701600911252e1) * r
                + 1;
    }

    private static double nearNumerator(double r) {
        double high = ((7.74545014278341407640e-4 * r + 2.27238449892691845833e-2) * r + 2.41780725177450611770e-1) * r
                + 1.27045825245236838258;
        return (((high * r + 3.64784832476320460504) * r + 5.76949722146069140550) * r + 4.63033784615654529590) * r
                + 1.42343711074968357734;
    }

    private static double nearDenominator(double r) {
        double high = ((1.05075007164441684324e-9 * r + 5.47593808499534494600e-4) * r + 1.51986665636164571966e-2) * r
                + 1.48103976427480074590e-1;
        return (((high * r + 6.89767334985100004550e-1) * r + 1.67638483018380384940) * r + 2.05319162663775882187) * r
                + 1;
    }

    /** The size of the quantile of the tail probability p, given depth = sqrt(-ln p). */
    private static double tail(double depth) {
        if (depth <= FAR_TAIL) {
            double r = depth - NEAR_TAIL_ORIGIN;
            return nearNumerator(r) / nearDenominator(r);
        }
        double r = depth - FAR_TAIL;
        double top = ((2.01033439929228813265e-7 * r + 2.71155556874348757815e-5) * r + 1.24266094738807843860e-3) * r
                + 2.65321895265761230930e-2;
        top = (((top * r + 2.96560571828504891230e-1) * r + 1.78482653991729133580) * r + 5.46378491116411436990) * r
                + 6.65790464350110377720;
        double bottom =
                ((2.04426310338993978564e-15 * r + 1.42151175831644588870e-7) * r + 1.84631831751005468180e-5) * r
                        + 7.86869131145613259100e-4;
        bottom = (((bottom * r + 1.48753612908506148525e-2) * r + 1.36929880922735805310e-1) * r
                                + 5.99832206555887937690e-1)
                        * r
                + 1;
        return top / bottom;
    }
}
