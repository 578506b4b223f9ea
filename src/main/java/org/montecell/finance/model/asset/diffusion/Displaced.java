package org.montecell.finance.model.asset.diffusion;

import java.util.List;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.model.asset.VolCurveModel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;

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
                    double[] growths = MartingaleState.growths(market, grid);
                    double[] variances = grid.perStep(vol::variance);
                    return Dynamics.of(1, scratch -> {
                        double[] shifted = scratch.filled(priceScale());
                        double[] next = scratch.array();
                        return new MartingaleState(scratch, market.spot(), growths) {
                            @Override
                            void advance(int step, GaussianIncrements increments) {
                                VectorOps.affine(
                                        -variances[step] / 2,
                                        Math.sqrt(variances[step]),
                                        increments.normals(step, 0),
                                        next);
                                workspace.exp(next, 1, next);
                                VectorOps.product(next, shifted, next);
                                VectorOps.product(next, shifted, variance);
                                VectorOps.affine(0, variances[step], variance, variance);
                                VectorOps.copy(next, shifted);
                                VectorOps.affine(-shift, 1, shifted, level);
                            }
                        };
                    });
                });
    }

    @Override
    public double totalVolatility(double time) {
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
