package org.montecell.model.asset.diffusion;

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
import org.montecell.numerics.Require;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

/**
 * Displaced diffusion (Rubinstein 1983): S + A is lognormal, where A starts at the shift and grows as the forward does.
 *
 * @param vol of S + A
 */
public record Displaced(AssetMarket market, VolCurve vol, double shift) implements VolCurveModel {
    public Displaced {
        Require.positive("spot + shift", market.spot() + shift);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Dynamics.Bridge bridge = shift > 0 ? Dynamics.Bridge.PRICE : Dynamics.Bridge.POSITIVE_PRICE;
        return new AssetSimulator(
                this, market.rate(), Stepping.exact("displaced", asked, bridge, false), observables, asked, grid -> {
                    double[] growths = LevelWalk.growths(market, grid);
                    double[] variances = grid.perStep(vol::variance);
                    return Dynamics.of(1, loan -> {
                        double[] shifted = loan.filled(priceScale());
                        double[] next = loan.array();
                        return new LevelWalk(loan, market.spot(), growths) {
                            @Override
                            void advance(int step, Noise noise) {
                                Lanes.affine(
                                        -variances[step] / 2, Math.sqrt(variances[step]), noise.normals(step, 0), next);
                                workspace.exp(next, 1, next);
                                Lanes.product(next, shifted, next);
                                Lanes.product(next, shifted, variance);
                                Lanes.affine(0, variances[step], variance, variance);
                                Lanes.copy(next, shifted);
                                Lanes.affine(-shift, 1, shifted, level);
                            }
                        };
                    });
                });
    }

    @Override
    public double dispersion(double time) {
        return Math.sqrt(vol.totalVariance(time));
    }

    @Override
    public double priceScale() {
        return market.spot() + shift;
    }

    @Override
    public Displaced with(AssetMarket newMarket, VolCurve newVol) {
        return new Displaced(newMarket, newVol, shift);
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }
}
