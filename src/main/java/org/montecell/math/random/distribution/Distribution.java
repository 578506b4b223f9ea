package org.montecell.math.random.distribution;

import org.montecell.math.random.points.Variate;

/** A probability distribution on the line. It is sampled by inversion. Immutable, and valid once constructed. */
public interface Distribution extends Variate {
    /** The density, or for a distribution on whole numbers, the probability of exactly x. It may be infinite. */
    double density(double x);

    /** The probability of x or less. */
    double cdf(double x);

    /** The least x whose {@link #cdf} reaches p. At 0 and 1 it is an end of the support, which may be infinite. */
    double quantile(double p);

    @Override
    default int uniforms() {
        return 1;
    }

    @Override
    default int values() {
        return 1;
    }

    @Override
    default double[] from(double[] uniforms) {
        return new double[] {quantile(uniforms[0])};
    }
}
