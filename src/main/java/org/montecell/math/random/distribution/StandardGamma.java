package org.montecell.math.random.distribution;

import org.montecell.math.numerics.Normal;

/** The gamma distribution with scale 1. Its tails are the regularised incomplete gamma functions. */
final class StandardGamma extends PositiveDistribution {
    /** From here two terms of Temme's expansion are exact to rounding, while the sums need thousands. */
    private static final double LARGE_SHAPE = 1e5;

    // The Taylor series of Temme's c0 and c1 in η (DLMF 8.12), highest power first.
    private static final double[] C0 = {
        -571.0 / 261273600, 1.0 / 25515, -139.0 / 777600, 1.0 / 2835, 1.0 / 864, -2.0 / 135, 1.0 / 12, -1.0 / 3
    };
    private static final double[] C1 = {1.0 / 4860, -77.0 / 77760, 1.0 / 378, -1.0 / 288, -1.0 / 540};

    private final double shape;

    StandardGamma(double shape) {
        this.shape = shape;
    }

    @Override
    Tails at(double x) {
        double term = SaddlePoint.poisson(shape, x);
        double slope = shape * term;
        if (term == 0) {
            return x < shape ? new Tails(0, 1, 0) : new Tails(1, 0, 0);
        }
        if (shape >= LARGE_SHAPE) {
            return temme(x, slope);
        }
        return x < shape + 1 ? Tails.fromLower(term * series(x), slope) : Tails.fromUpper(slope / fraction(x), slope);
    }

    /** DLMF 8.7.1. */
    private double series(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x / (shape + k);
            sum += term;
        }
        return sum;
    }

    /** Legendre's continued fraction, by Lentz's method. */
    private double fraction(double x) {
        double value = x - shape + 1;
        double forward = value;
        double backward = 0;
        for (int k = 1; ; k++) {
            double numerator = k * (shape - k);
            double denominator = x - shape + 2 * k + 1;
            backward = 1 / (denominator + numerator * backward);
            forward = denominator + numerator / forward;
            value *= forward * backward;
            if (!(Math.abs(forward * backward - 1) > 3e-16)) {
                return value;
            }
        }
    }

    private Tails temme(double x, double slope) {
        double z = Math.copySign(Math.sqrt(2 * SaddlePoint.deviance(shape, x)), x - shape);
        double eta = z / Math.sqrt(shape);
        double correction = Normal.density(z) / Math.sqrt(shape) * (polynomial(C0, eta) + polynomial(C1, eta) / shape);
        return new Tails(Normal.cdf(z) - correction, Normal.cdf(-z) + correction, slope);
    }

    private static double polynomial(double[] coefficients, double x) {
        double value = 0;
        for (double coefficient : coefficients) {
            value = value * x + coefficient;
        }
        return value;
    }

    /** Wilson and Hilferty's cube, kept positive. */
    @Override
    double guess(double z) {
        double root = Math.max(0.2, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)));
        return shape * root * root * root;
    }

    @Override
    double densityAtZero() {
        return startingLike(shape, () -> 1);
    }
}
