package org.montecell.finance.model.asset.diffusion;

import java.util.List;
import java.util.OptionalInt;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.ConditionallyLognormal;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/**
 * Stochastic variance: dS/S = (r - q)·dt + √V·dW and dV = kappa·(theta - V)·dt + xi·√V·dZ, with dW·dZ = rho·dt
 * (Heston, 1993). The Feller condition need not hold.
 */
public record Heston(AssetMarket market, double v0, double kappa, double theta, double xi, double rho)
        implements AssetModel, ConditionallyLognormal {
    private static final double QE_STEPS_PER_YEAR = 32;
    private static final double EULER_STEPS_PER_YEAR = 256;

    public Heston {
        Require.positive("spot", market.spot());
        Require.nonNegative("v0", v0);
        Require.nonNegative("kappa", kappa);
        Require.nonNegative("theta", theta);
        Require.nonNegative("xi", xi);
        Require.that(Math.abs(rho) <= 1, "rho", rho, "lie between -1 and 1");
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Scheme scheme = asked.schemeAmong(Scheme.QE, Scheme.EULER);
        // A step must be short beside the time in which the variance reverts, or strays by its own size.
        double pace = Math.max(1, Math.max(kappa / 3, 2 * xi));
        boolean needsPrice = observables.stream()
                .anyMatch(observable -> !(observable instanceof Observable.ConditionalForward
                        || observable instanceof Observable.ConditionalVariance
                        || observable instanceof Observable.Deflator));
        Stepping stepping = new Stepping(
                "heston",
                scheme,
                pace * (scheme == Scheme.QE ? QE_STEPS_PER_YEAR : EULER_STEPS_PER_YEAR),
                Dynamics.Bridge.LOG_PRICE,
                false);
        return new AssetSimulator(
                this,
                market.rate(),
                stepping,
                observables,
                asked,
                grid -> new HestonDynamics(this, grid, scheme, needsPrice));
    }

    @Override
    public List<String> stateNames() {
        return List.of("V");
    }

    @Override
    public double totalVolatility(double time) {
        return Math.sqrt(Math.max(0, theta * time + (v0 - theta) * Decay.integral(kappa, time)));
    }

    /** The second moment explodes at a time given by Andersen and Piterbarg (2007). */
    @Override
    public boolean hasFiniteVariance(double time) {
        double b = 2 * rho * xi - kappa;
        double discriminant = b * b - 2 * xi * xi;
        if (discriminant >= 0) {
            double root = Math.sqrt(discriminant);
            return b <= 0 || time * root <= StrictMath.log((b + root) / (b - root));
        }
        return time * Math.sqrt(-discriminant) < 2 * StrictMath.atan2(Math.sqrt(-discriminant), b);
    }

    /** The QE scheme switches between two distributions, and a path jumps a little where it does. */
    @Override
    public Smoothness smoothness(String greek) {
        return greek.equals("vega") || greek.equals("theta") ? Smoothness.SLIGHT_JUMPS : Smoothness.SMOOTH;
    }

    @Override
    public Heston with(AssetMarket newMarket) {
        return new Heston(newMarket, v0, kappa, theta, xi, rho);
    }

    /** Raises both √v0 and √theta. */
    @Override
    public Heston withVolShifted(OptionalInt pillar, double amount) {
        double now = Require.nonNegative("√v0", Math.sqrt(v0) + amount);
        double later = Require.nonNegative("√theta", Math.sqrt(theta) + amount);
        return new Heston(market, now * now, kappa, later * later, xi, rho);
    }
}
