package org.montecell.math.random.copula;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A one-parameter family of copulas (Jäckel, section 5.2.3). Where a coordinate's law given the earlier ones can be
 * inverted, that is how it is drawn. Otherwise coordinate k is ψ(E(k)/V), where the E are exponential and ψ is the Laplace
 * transform of a shared variable V (Marshall and Olkin, 1988), which takes the last uniforms.
 */
public interface Archimedean {
    /** Refuses a theta that the family does not allow in so many dimensions. */
    Copula copula(double theta, int dimensions);

    /** The parameter with this Kendall's tau. Refuses a tau that the family cannot reach. */
    double thetaFor(double tau);

    /** Inverts an increasing formula for tau. */
    static double solve(DoubleUnaryOperator tauOf, double tau, double least, double most) {
        // The solver finds signs by products, which underflow for such a tau. It is independence to every digit.
        return Math.abs(tau) < 1e-100
                ? 0
                : new BrentSolver(1e-15, 1e-300, 0)
                        .solve(1_000, theta -> tauOf.applyAsDouble(theta) - tau, least, most);
    }

    /** ln(exp(a) + exp(b)), for strong dependence, where the terms themselves would overflow. */
    static double logSum(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }
}
