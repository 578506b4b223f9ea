package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolSlice;
import org.montecell.finance.market.VolSurface;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LocalVariance;
import org.montecell.finance.model.asset.PriceDiffusion;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;

/**
 * Local volatility: dS/S = (r - q)·dt + σ(t, S)·dW (Dupire 1994).
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param surface σ
 */
public record LocalVol(AssetMarket market, VolSurface surface) implements LocalVariance {
    private static final double EULER_STEPS_PER_YEAR = 128;
    private static final double STEPS_PER_YEAR = 48;

    /** Steps are short enough to move the volatility by about this fraction, unless there would be too many. */
    private static final double VOL_MOVE = 0.025;

    private static final double FEWEST_STEPS = 48;
    private static final double MOST_STEPS = 256;

    public LocalVol {
        Require.positive("spot", market.spot());
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Scheme scheme = asked.schemeAmong(Scheme.SECOND_ORDER, Scheme.LOG_EULER, Scheme.EULER);
        boolean secondOrder = scheme == Scheme.SECOND_ORDER;
        double stepsPerYear = secondOrder ? stepsPerYear(Observable.reach(observables)) : EULER_STEPS_PER_YEAR;
        return new AssetSimulator(
                this,
                market.rate(),
                new Stepping("local_vol", scheme, stepsPerYear, Dynamics.Bridge.LOG_PRICE, false),
                observables,
                asked,
                grid -> new LocalVolDynamics(market, surface, grid, secondOrder));
    }

    /** In a step, the volatility moves by about its slope in the log price times √step, as a fraction of itself. */
    private double stepsPerYear(double expiry) {
        double slope = surface.steepestSlope(expiry, quantile(expiry, -3), quantile(expiry, 3));
        double wanted = slope * slope / (VOL_MOVE * VOL_MOVE);
        return Math.max(
                STEPS_PER_YEAR,
                expiry > 0 ? Math.max(FEWEST_STEPS / expiry, Math.min(wanted, MOST_STEPS / expiry)) : 0);
    }

    @Override
    public double totalVolatility(double time) {
        return surface.vol(time / 2, market.spot()) * Math.sqrt(time);
    }

    @Override
    public LocalVol with(AssetMarket newMarket) {
        return new LocalVol(newMarket, surface);
    }

    @Override
    public LocalVol withVolShifted(OptionalInt pillar, double amount) {
        return new LocalVol(market, surface.shifted(OptionalInt.empty(), amount));
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(Parameter.ofCurve(
                "surface", surface.numbers(), (item, h) -> new LocalVol(market, surface.shifted(item, h))));
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.of(new PriceDiffusion(this, frame));
    }

    @Override
    public void localVariances(double from, double to, double[] prices, double[] out) {
        VolSlice slice = surface.over(from, to);
        double[] at = prices.clone();
        int last = at.length - 1;
        // Each price stands for its cell, so that a feature narrower than that still counts.
        Arrays.setAll(
                out,
                i -> at[i]
                        * at[i]
                        * slice.effectiveVariance(
                                (at[Math.max(0, i - 1)] + at[i]) / 2, (at[i] + at[Math.min(last, i + 1)]) / 2));
    }

    /** Walks away from the spot in short strides, each at the highest volatility that is met along it at any time. */
    @Override
    public double quantile(double time, double deviations) {
        int strides = 16;
        double growth = StrictMath.exp(market.logGrowth(time));
        double level = market.spot();
        for (int stride = 0; stride < strides; stride++) {
            double next = level;
            for (int pass = 0; pass < 2; pass++) {
                double vol = surface.highestVol(
                        time, Math.min(level, next) * Math.min(1, growth), Math.max(level, next) * Math.max(1, growth));
                double spread = vol * Math.sqrt(time);
                next = level * StrictMath.exp(spread * (deviations + Math.signum(deviations) * spread / 2) / strides);
            }
            level = next;
        }
        return level;
    }

    @Override
    public DoubleStream bends() {
        return Arrays.stream(surface.times().toArray());
    }
}
