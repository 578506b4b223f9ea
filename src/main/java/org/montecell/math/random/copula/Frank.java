package org.montecell.math.random.copula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;

import java.util.Arrays;
import org.montecell.math.check.Require;

/** Frank's copula, which treats both tails alike. */
public final class Frank implements Archimedean {
    /** Below exp(-this), 1 - exp(-x) is x to rounding. */
    private static final double LINEAR = 37;

    @Override
    public Copula copula(double theta, int dimensions) {
        Require.that(
                theta >= 0 || dimensions == 2, "theta", theta, "not be negative in more than 2 dimensions, nor tau");
        if (theta == 0) {
            return Copula.independent(dimensions);
        }
        return dimensions > 2
                ? new Copula(dimensions, 2, uniforms -> drawMany(theta, uniforms))
                : new Copula(2, 0, u ->
                        new double[] {u[0], partner(Math.abs(theta), theta > 0 ? u[0] : 1 - u[0], u[1])});
    }

    @Override
    public double thetaFor(double tau) {
        double size = Math.abs(Require.that(Math.abs(tau) < 1, "tau", tau, "lie strictly between -1 and 1"));
        return tau == 0 ? 0 : Math.copySign(Archimedean.solve(Frank::tau, size, 0, 8 / (1 - size)), tau);
    }

    /** Jäckel (5.41), with Debye's integral as a series in θ or in exp(-θ). */
    private static double tau(double theta) {
        double square = theta * theta;
        if (theta < 0.2) {
            return theta * (1.0 / 9 - square * (1.0 / 900 - square * (1.0 / 52_920 - square / 2_721_600)));
        }
        double integral = Math.PI * Math.PI / 6;
        for (int k = (int) (LINEAR / theta); k > 0; k--) {
            integral -= exp(-k * theta) * (theta + 1.0 / k) / k;
        }
        return 1 - 4 / theta + 4 * integral / square;
    }

    /** Quantile w of the second coordinate, given that the first is u. */
    private static double partner(double theta, double u, double w) {
        double change = w * expm1(-theta) / (w + (1 - w) * exp(-theta * u));
        if (change > -0.5) {
            return -log1p(change) / theta;
        }
        double other = log1p(-w) - theta * u;
        return (Archimedean.logSum(log(w), other) - Archimedean.logSum(log(w) - theta, other)) / theta;
    }

    /** V is logarithmic: a geometric count whose chance of failure is 1 - exp(-θ·U) (Kemp, 1981). */
    private static double[] drawMany(double theta, double[] uniforms) {
        int dimensions = uniforms.length - 2;
        double exponent = theta * uniforms[dimensions];
        double logRate = exponent > LINEAR ? -exponent : log(-logOneLessExp(exponent));
        double logFailures = log(-log(uniforms[dimensions + 1])) - logRate;
        double logCount = logFailures > LINEAR ? logFailures : log1p(Math.floor(exp(logFailures)));
        return Arrays.stream(uniforms, 0, dimensions)
                .map(u -> laplace(theta, log(-log(u)) - logCount))
                .toArray();
    }

    /** ψ(t) = -ln(1 - (1 - exp(-θ))·exp(-t))/θ. */
    private static double laplace(double theta, double logT) {
        double t = exp(logT);
        double change = expm1(-theta) * exp(-t);
        return change > -0.5
                ? -log1p(change) / theta
                : -Archimedean.logSum(logT < -LINEAR ? logT : logOneLessExp(t), -theta - t) / theta;
    }

    private static double logOneLessExp(double x) {
        return x < 1 ? log(-expm1(-x)) : log1p(-exp(-x));
    }
}
