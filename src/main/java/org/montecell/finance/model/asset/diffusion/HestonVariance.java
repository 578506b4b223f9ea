package org.montecell.finance.model.asset.diffusion;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/**
 * Heston's variance: dV = kappa·(theta - V)·dt + xi·√V·dZ. The Feller condition need not hold.
 *
 * @param v0 the variance today
 * @param kappa the speed of reversion, a year
 * @param theta the variance that it reverts to
 * @param xi the volatility of the variance
 * @param rho the correlation of Z with the asset's Brownian motion
 */
public record HestonVariance(double v0, double kappa, double theta, double xi, double rho) {
    public HestonVariance {
        Require.nonNegative("v0", v0);
        Require.nonNegative("kappa", kappa);
        Require.nonNegative("theta", theta);
        Require.nonNegative("xi", xi);
        Require.that(Math.abs(rho) <= 1, "rho", rho, "lie between -1 and 1");
    }

    /** The expected integral of the variance up to a time. */
    double integral(double time) {
        return Math.max(0, theta * time + (v0 - theta) * Decay.integral(kappa, time));
    }

    /** Raises both √v0 and √theta. */
    HestonVariance withVolShifted(double amount) {
        double now = Require.nonNegative("√v0", Math.sqrt(v0) + amount);
        double later = Require.nonNegative("√theta", Math.sqrt(theta) + amount);
        return new HestonVariance(now * now, kappa, later * later, xi, rho);
    }

    List<Parameter<HestonVariance>> parameters() {
        return List.of(
                Parameter.of("v0", v0, x -> new HestonVariance(x, kappa, theta, xi, rho))
                        .fittedWithin(1e-5, 4, 0.05),
                Parameter.of("kappa", kappa, x -> new HestonVariance(v0, x, theta, xi, rho))
                        .fittedWithin(1e-3, 30, 2),
                Parameter.of("theta", theta, x -> new HestonVariance(v0, kappa, x, xi, rho))
                        .fittedWithin(1e-5, 4, 0.05),
                Parameter.of("xi", xi, x -> new HestonVariance(v0, kappa, theta, x, rho))
                        .fittedWithin(1e-3, 6, 0.6),
                Parameter.of("rho", rho, x -> new HestonVariance(v0, kappa, theta, xi, x))
                        .fittedWithin(-0.999, 0.999, -0.5));
    }

    /** The asset's second moment explodes at a time given by Andersen and Piterbarg (2007). */
    boolean hasFiniteVariance(double time) {
        double b = 2 * rho * xi - kappa;
        double discriminant = b * b - 2 * xi * xi;
        if (discriminant >= 0) {
            double root = Math.sqrt(discriminant);
            return b <= 0 || time * root <= StrictMath.log((b + root) / (b - root));
        }
        return time * Math.sqrt(-discriminant) < 2 * StrictMath.atan2(Math.sqrt(-discriminant), b);
    }

    /**
     * ln E[exp(s·X)] for X = ln(price/forward), in the form that stays on one branch of the logarithm (Albrecher et al.
     * 2007), arranged never to divide by xi.
     */
    Complex logMoment(double time, Complex s) {
        double xi2 = xi * xi;
        Complex a = s.multiply(s.subtract(1));
        Complex beta = s.multiply(-rho * xi).add(kappa);
        Complex d = beta.multiply(beta).subtract(a.multiply(xi2)).sqrt();
        Complex root = a.divide(beta.add(d));
        Complex reach = decayed(d.multiply(time)).multiply(time);
        Complex excess = root.multiply(reach).multiply(xi2 / 2);
        Complex fromVariance = a.multiply(reach).divide(excess.add(1)).multiply(v0 / 2);
        return root.multiply(reach.multiply(logOverArgument(excess)).negate().add(time))
                .multiply(kappa * theta)
                .add(fromVariance);
    }

    /** (1 - exp(-z))/z. */
    private static Complex decayed(Complex z) {
        return z.abs() < 1e-3
                ? z.multiply(z.multiply(z.multiply(-1.0 / 24).add(1.0 / 6)).subtract(0.5))
                        .add(1)
                : Complex.ONE.subtract(z.negate().exp()).divide(z);
    }

    /** ln(1 + z)/z. */
    private static Complex logOverArgument(Complex z) {
        return z.abs() < 1e-3
                ? z.multiply(z.multiply(z.multiply(z.multiply(0.2).subtract(0.25))
                                        .add(1.0 / 3))
                                .subtract(0.5))
                        .add(1)
                : z.add(1).log().divide(z);
    }
}
