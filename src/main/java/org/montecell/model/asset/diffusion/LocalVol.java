package org.montecell.model.asset.diffusion;

import java.util.List;
import java.util.OptionalInt;
import org.montecell.market.AssetMarket;
import org.montecell.market.VolSurface;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.Scheme;
import org.montecell.model.Smoothness;
import org.montecell.model.TimeGrid;
import org.montecell.model.asset.AssetModel;
import org.montecell.model.asset.AssetSimulator;
import org.montecell.model.asset.Dynamics;
import org.montecell.model.asset.LogWalk;
import org.montecell.model.asset.Stepping;
import org.montecell.numerics.Require;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

/** dS/S = (r - q)·dt + σ(t, S)·dW, stepped by Euler's scheme on the log price, which keeps the forwards exact. */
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
    public double dispersion(double time) {
        return surface.vol(time / 2, market.spot()) * Math.sqrt(time);
    }

    @Override
    public LocalVol with(AssetMarket newMarket) {
        return new LocalVol(newMarket, surface);
    }

    @Override
    public LocalVol withVolShifted(OptionalInt pillar, double amount) {
        return new LocalVol(market, surface.shifted(amount));
    }

    /** The volatility is read at the step's first price and its middle time. */
    private Dynamics dynamics(TimeGrid grid) {
        double[] forwards = LogWalk.forwards(market, grid);
        return Dynamics.of(1, loan -> {
            double[] deviations = loan.array();
            return new LogWalk(loan, forwards) {
                @Override
                protected void advance(int step, Noise noise) {
                    price(0, deviations);
                    surface.vols(grid.time(step) + grid.length(step) / 2, deviations, deviations);
                    Lanes.affine(0, Math.sqrt(grid.length(step)), deviations, deviations);
                    double[] normals = noise.normals(step, 0);
                    double[] x = logs[0];
                    for (int i = 0; i < x.length; i++) {
                        x[i] += deviations[i] * (normals[i] - 0.5 * deviations[i]);
                    }
                }

                @Override
                public void stepVariance(double[] out) {
                    Lanes.product(deviations, deviations, out);
                }
            };
        });
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }
}
