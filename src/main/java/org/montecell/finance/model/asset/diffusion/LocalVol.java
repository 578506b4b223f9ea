package org.montecell.finance.model.asset.diffusion;

import java.util.List;
import java.util.OptionalInt;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolSurface;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;

/**
 * Local volatility: dS/S = (r - q)·dt + σ(t, S)·dW (Dupire 1994). Euler's scheme on the log price keeps the forwards exact.
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param surface σ
 */
public record LocalVol(AssetMarket market, VolSurface surface) implements AssetModel {
    private static final double STEPS_PER_YEAR = 128;

    public LocalVol {
        Require.positive("spot", market.spot());
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Stepping stepping = new Stepping(
                "local_vol",
                asked.schemeAmong(Scheme.LOG_EULER, Scheme.EULER),
                STEPS_PER_YEAR,
                Dynamics.Bridge.LOG_PRICE,
                false);
        return new AssetSimulator(this, market.rate(), stepping, observables, asked, this::dynamics);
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

    /** The volatility is read at the step's first price and its middle time. */
    private Dynamics dynamics(TimeGrid grid) {
        double[] forwards = LogPriceState.forwards(market, grid);
        return Dynamics.of(1, scratch -> {
            double[] deviations = scratch.array();
            return new LogPriceState(scratch, forwards) {
                @Override
                protected void advance(int step, GaussianIncrements increments) {
                    price(0, deviations);
                    surface.vols(grid.time(step) + grid.length(step) / 2, deviations, deviations);
                    VectorOps.affine(0, Math.sqrt(grid.length(step)), deviations, deviations);
                    double[] normals = increments.normals(step, 0);
                    double[] x = logs[0];
                    for (int i = 0; i < x.length; i++) {
                        x[i] += deviations[i] * (normals[i] - 0.5 * deviations[i]);
                    }
                }

                @Override
                public void stepVariance(double[] out) {
                    VectorOps.product(deviations, deviations, out);
                }
            };
        });
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }
}
