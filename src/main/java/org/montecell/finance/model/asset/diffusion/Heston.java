package org.montecell.finance.model.asset.diffusion;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.montecell.finance.analytic.FourierLaw;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;

/**
 * Stochastic variance: dS/S = (r - q)·dt + √V·dW and dV = kappa·(theta - V)·dt + xi·√V·dZ, with dW·dZ = rho·dt
 * (Heston 1993).
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param variance the parameters of V
 */
public record Heston(AssetMarket market, HestonVariance variance) implements AssetModel {
    private static final double QE_STEPS_PER_YEAR = 32;
    private static final double EULER_STEPS_PER_YEAR = 256;
    private static final double MOST_STEPS_TO_WATCH = 512;

    public Heston {
        Require.positive("spot", market.spot());
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Scheme scheme = asked.schemeAmong(Scheme.QE, Scheme.EULER);
        // A step must be short beside the time in which the variance reverts, or strays by its own size.
        double pace = Math.max(1, Math.max(variance.kappa() / 3, 2 * variance.xi()));
        boolean needsPrice = observables.stream()
                .anyMatch(observable -> !(observable instanceof Observable.ConditionalForward
                        || observable instanceof Observable.ConditionalVariance
                        || observable instanceof Observable.Deflator));
        Stepping stepping = new Stepping(
                "heston",
                scheme,
                pace * (scheme == Scheme.QE ? QE_STEPS_PER_YEAR : EULER_STEPS_PER_YEAR),
                Dynamics.Bridge.LOG_PRICE,
                false,
                stepsPerYearToWatch());
        return new AssetSimulator(
                this,
                market.rate(),
                stepping,
                observables,
                asked,
                grid -> new HestonDynamics(market, variance, grid, scheme, needsPrice));
    }

    /** A bridge needs the variance to stay near its size, which it does for a time of about V/xi². */
    private double stepsPerYearToWatch() {
        double usual = variance.integral(0.25) / 0.25;
        return Math.min(MOST_STEPS_TO_WATCH, 12 * variance.xi() * variance.xi() / (usual + Double.MIN_NORMAL));
    }

    @Override
    public List<String> stateNames() {
        return List.of("V");
    }

    @Override
    public double totalVolatility(double time) {
        return Math.sqrt(variance.integral(time));
    }

    @Override
    public boolean hasFiniteVariance(double time) {
        return variance.hasFiniteVariance(time);
    }

    @Override
    public boolean isConditionallyLognormal() {
        return true;
    }

    /** The QE scheme switches between two distributions, and a path jumps a little where it does. */
    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return factor instanceof RiskFactor.Volatility || factor.equals(RiskFactor.TIME)
                ? Smoothness.SLIGHT_JUMPS
                : Smoothness.SMOOTH;
    }

    @Override
    public Heston with(AssetMarket newMarket) {
        return new Heston(newMarket, variance);
    }

    @Override
    public Heston withVolShifted(OptionalInt pillar, double amount) {
        return new Heston(market, variance.withVolShifted(amount));
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return variance.parameters().stream()
                .map(each -> each.<Model>within(moved -> new Heston(market, moved)))
                .toList();
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        double forward = market.forward(time);
        return Optional.of(
                variance.xi() == 0
                        ? new TerminalLaw.Lognormal(forward, totalVolatility(time), 0)
                        : FourierLaw.of(s -> variance.logMoment(time, s), forward, totalVolatility(time)));
    }
}
