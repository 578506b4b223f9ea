package org.montecell.math.random.distribution;

import org.montecell.math.numerics.Normal;

/** The inverse Gaussian distribution with mean 1. */
final class InverseGaussian extends PositiveDistribution {
    private final double shape;

    InverseGaussian(double shape) {
        this.shape = shape;
    }

    /** The usual second term, exp(2·shape)·Φ(-far), overflows. It equals φ(near) times Mills's ratio at far. */
    @Override
    Tails at(double x) {
        double scale = Math.sqrt(shape) / Math.sqrt(x);
        double near = scale * (x - 1);
        double bell = Normal.density(near);
        double reflected = bell * millsRatio(scale * (x + 1));
        return new Tails(
                Math.min(1, Normal.cdf(near) + reflected), Math.max(0, Normal.cdf(-near) - reflected), scale * bell);
    }

    private static double millsRatio(double z) {
        if (z < 30) {
            return Normal.cdf(-z) / Normal.density(z);
        }
        double fraction = z;
        for (int k = 12; k > 0; k--) {
            fraction = z + k / fraction;
        }
        return 1 / fraction;
    }

    /** Where the first term alone has the right value. */
    @Override
    double guess(double z) {
        double half = Math.abs(z) / (2 * Math.sqrt(shape));
        double root = half + Math.sqrt(1 + half * half);
        return z > 0 ? root * root : 1 / (root * root);
    }

    @Override
    double densityAtZero() {
        return 0;
    }
}
