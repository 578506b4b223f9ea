package org.montecell.math.random.copula;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;

import java.util.Arrays;
import org.montecell.math.check.Require;

/** The copula of Ali, Mikhail and Haq, which allows only mild dependence. */
public final class AliMikhailHaq implements Archimedean {
    @Override
    public Copula copula(double theta, int dimensions) {
        Require.that(Math.abs(theta) <= 1, "theta", theta, "lie between -1 and 1");
        Require.that(
                theta >= 0 || dimensions == 2, "theta", theta, "not be negative in more than 2 dimensions, nor tau");
        if (theta == 0) {
            return Copula.independent(dimensions);
        }
        if (theta == 1) {
            return new Clayton().copula(1, dimensions);
        }
        return dimensions > 2
                ? new Copula(dimensions, 1, uniforms -> drawMany(theta, uniforms))
                : new Copula(2, 0, u -> new double[] {u[0], partner(theta, u[0], u[1])});
    }

    @Override
    public double thetaFor(double tau) {
        Require.that(tau >= tau(-1) && tau <= tau(1), "tau", tau, "lie between -0.1817 and 1/3 for this copula");
        return tau == 0 ? 0 : Archimedean.solve(AliMikhailHaq::tau, tau, -1, 1);
    }

    /** Jäckel (5.45), whose first term lacks a factor of 3 below. Near 0 the terms cancel, so a series stands in. */
    private static double tau(double theta) {
        if (Math.abs(theta) < 0.1) {
            double sum = 0;
            for (int k = 16; k > 0; k--) {
                sum = theta * (sum + 4.0 / (3 * k * (k + 1) * (k + 2)));
            }
            return sum;
        }
        return theta == 1 ? 1.0 / 3 : 1 - 2 * (theta + (1 - theta) * (1 - theta) * log1p(-theta)) / (3 * theta * theta);
    }

    /** Quantile w of the second coordinate, given that the first is u: the root of a·v² + b·v = c that does not cancel. */
    private static double partner(double theta, double u, double w) {
        double pull = theta * (1 - u);
        double rest = 1 - theta + theta * u;
        double a = theta - w * pull * pull;
        double b = 1 - theta - 2 * w * pull * rest;
        double c = w * rest * rest;
        double root = Math.sqrt(Math.max(0, b * b + 4 * a * c));
        return b >= 0 ? 2 * c / (b + root) : (root - b) / (2 * a);
    }

    /** V is geometric, and ψ(t) = (1 - θ)/(exp(t) - θ). */
    private static double[] drawMany(double theta, double[] uniforms) {
        int dimensions = uniforms.length - 1;
        double count = 1 + Math.floor(log(uniforms[dimensions]) / log(theta));
        return Arrays.stream(uniforms, 0, dimensions)
                .map(u -> (1 - theta) / (expm1(-log(u) / count) + (1 - theta)))
                .toArray();
    }
}
