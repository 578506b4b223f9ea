package org.montecell.math.random.copula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import org.montecell.math.check.Require;

/** The Gumbel-Hougaard copula, with dependence in the upper tail. */
public final class Gumbel implements Archimedean {
    @Override
    public Copula copula(double theta, int dimensions) {
        Require.that(theta >= 1, "theta", theta, "be at least 1");
        return theta == 1
                ? Copula.independent(dimensions)
                : new Copula(dimensions, 2, uniforms -> draw(1 / theta, uniforms));
    }

    @Override
    public double thetaFor(double tau) {
        Require.that(tau >= 0 && tau < 1, "tau", tau, "be at least 0 and below 1 for a Gumbel copula");
        return 1 / (1 - tau);
    }

    /** V is positive stable of index α, by Kanter's formula (1975). Only V^α is needed, which does not overflow. */
    private static double[] draw(double alpha, double[] uniforms) {
        int dimensions = uniforms.length - 2;
        double angle = Math.PI * uniforms[dimensions];
        double logPower = alpha * log(sin(alpha * angle))
                + (1 - alpha) * log(sin((1 - alpha) * angle) / -log(uniforms[dimensions + 1]))
                - log(sin(angle));
        return Arrays.stream(uniforms, 0, dimensions)
                .map(u -> exp(-exp(alpha * log(-log(u)) - logPower)))
                .toArray();
    }
}
