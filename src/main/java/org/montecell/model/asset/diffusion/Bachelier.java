package org.montecell.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import org.montecell.market.AssetMarket;
import org.montecell.market.VolCurve;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.Smoothness;
import org.montecell.model.asset.AssetSimulator;
import org.montecell.model.asset.Dynamics;
import org.montecell.model.asset.Stepping;
import org.montecell.model.asset.VolCurveModel;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

/**
 * A normal asset: dS = (r - q)·S·dt + σ(t)·dW. The price may be negative.
 *
 * @param vol in units of the price
 */
public record Bachelier(AssetMarket market, VolCurve vol) implements VolCurveModel {
    /** The standard deviation of the price at {@code time}. */
    public double deviation(double time) {
        return StrictMath.exp(market.logGrowth(time)) * Math.sqrt(Clock.elapsed(market, vol, 0, 0, time));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new AssetSimulator(
                this,
                market.rate(),
                Stepping.exact("bachelier", asked, Dynamics.Bridge.PRICE, false),
                observables,
                asked,
                grid -> {
                    double[] growths = LevelWalk.growths(market, grid);
                    double[] clock = grid.perStep((from, to) -> Clock.elapsed(market, vol, 0, from, to));
                    return Dynamics.of(1, loan -> new LevelWalk(loan, market.spot(), growths) {
                        @Override
                        void advance(int step, Noise noise) {
                            Arrays.fill(variance, clock[step]);
                            Lanes.addScaled(level, Math.sqrt(clock[step]), noise.normals(step, 0));
                        }
                    });
                });
    }

    /** A normal price has no heavy tail, however wide it is. */
    @Override
    public double dispersion(double time) {
        return Math.min(1, Math.sqrt(vol.totalVariance(time)) / priceScale());
    }

    @Override
    public double priceScale() {
        double scale = Math.max(Math.abs(market.spot()), vol.vol(1));
        return scale > 0 ? scale : 1;
    }

    @Override
    public double volScale() {
        return priceScale();
    }

    @Override
    public Bachelier with(AssetMarket newMarket, VolCurve newVol) {
        return new Bachelier(newMarket, newVol);
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }
}
