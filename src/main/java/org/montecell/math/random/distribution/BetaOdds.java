package org.montecell.math.random.distribution;

import org.apache.commons.math3.special.Beta;

/**
 * The variable X for which X^power is the odds B/(1 - B) of a beta variable B with shapes p and q. This is the generalised
 * beta of the second kind with scale 1 (Jäckel 2.61), and gives Student's t and the beta itself too.
 */
final class BetaOdds extends PositiveDistribution {
    /** Odds more extreme than this are near overflow, and their tail is a pure power. */
    private static final double EXTREME = 1e280;

    private final double power;
    private final double p;
    private final double q;

    BetaOdds(double power, double p, double q) {
        this.power = power;
        this.p = p;
        this.q = q;
    }

    /** The regularised incomplete beta function I(x; a, b) and its complement, where y is 1 - x. The slope is in the log odds. */
    static Tails incompleteBeta(double a, double b, double x, double y) {
        double slope = SaddlePoint.beta(a, b, x, y);
        return x * (b + 1) < y * (a + 1)
                ? Tails.fromLower(slope / fraction(a, b, x, y), slope)
                : Tails.fromUpper(slope / fraction(b, a, y, x), slope);
    }

    /** The continued fraction of DiDonato and Morris (1992), by Lentz's method. It never subtracts x from 1. */
    private static double fraction(double a, double b, double x, double y) {
        double gap = a * y - b * x + 1;
        double value = a * gap / (a + 1);
        double forward = value;
        double backward = 0;
        for (double m = 1; ; m++) {
            double width = a + (2 * m - 1);
            double share = m * (b - m) * x / width;
            double numerator = (a + (m - 1)) * (a + b + (m - 1)) * x * share / width;
            double denominator = m + share + (a + m) * (gap + m * (1 + y)) / (width + 2);
            backward = 1 / (denominator + numerator * backward);
            forward = denominator + numerator / forward;
            value *= forward * backward;
            if (!(Math.abs(forward * backward - 1) > 3e-16)) {
                return value;
            }
        }
    }

    @Override
    Tails at(double x) {
        double odds = power == 1 ? x : power == 2 ? x * x : StrictMath.pow(x, power);
        if (odds > EXTREME || odds < 1 / EXTREME) {
            double shape = odds < 1 ? p : q;
            double slope = StrictMath.exp(-shape * Math.abs(power * StrictMath.log(x)) - Beta.logBeta(p, q));
            Tails near = Tails.fromLower(slope / shape, power * slope);
            return odds < 1 ? near : near.swapped();
        }
        Tails tails = incompleteBeta(p, q, odds / (1 + odds), 1 / (1 + odds));
        return new Tails(tails.lower(), tails.upper(), power * tails.slope());
    }

    /** The log odds are roughly normal. */
    @Override
    double guess(double z) {
        return StrictMath.exp((StrictMath.log(p / q) + z * Math.sqrt(Math.min(1, 1 / p + 1 / q))) / power);
    }

    @Override
    double densityAtZero() {
        return startingLike(power * p, () -> power * StrictMath.exp(-Beta.logBeta(p, q)));
    }
}
