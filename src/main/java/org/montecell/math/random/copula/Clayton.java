package org.montecell.math.random.copula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;

import org.montecell.math.check.Require;

/** Clayton's copula, with dependence in the lower tail. In d dimensions theta may be as low as -1/(d - 1). */
public final class Clayton implements Archimedean {
    @Override
    public Copula copula(double theta, int dimensions) {
        Require.that(
                theta * (dimensions - 1) >= -1 - 1e-15,
                "theta",
                theta,
                "be at least -1/" + (dimensions - 1) + " in " + dimensions + " dimensions, where tau is -1/"
                        + (2 * dimensions - 3));
        return theta == 0
                ? Copula.independent(dimensions)
                : new Copula(dimensions, 0, uniforms -> draw(theta, uniforms));
    }

    @Override
    public double thetaFor(double tau) {
        Require.that(tau >= -1 && tau < 1, "tau", tau, "be at least -1 and below 1");
        return 2 * tau / (1 - tau);
    }

    /** Each coordinate multiplies S = 1 + Σ(u^-θ - 1) by a power of its own uniform. */
    private static double[] draw(double theta, double[] uniforms) {
        double[] dependent = new double[uniforms.length];
        double logTotal = 0;
        for (int k = 0; k < uniforms.length; k++) {
            double growth = -theta / Math.max(0, 1 + k * theta) * log(uniforms[k]);
            double logPower = theta > 0
                    ? Archimedean.logSum(0, logTotal + growth + log(-expm1(-growth)))
                    : log1p(exp(logTotal) * expm1(growth));
            dependent[k] = k == 0 ? uniforms[0] : exp(-logPower / theta);
            logTotal += growth;
        }
        return dependent;
    }
}
