package org.montecell.model.asset;

import java.util.List;
import org.montecell.correlation.CorrelationMatrix;
import org.montecell.market.AssetMarket;
import org.montecell.market.VolCurve;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.Smoothness;
import org.montecell.numerics.Require;
import org.montecell.path.Observable;

/**
 * One lognormal asset: dS/S = (r(t) - q(t))·dt + σ(t)·dW (Glasserman, section 3.2).
 *
 * @param vol the implied volatilities that give σ
 */
public record BlackScholes(AssetMarket market, VolCurve vol) implements VolCurveModel {
    public BlackScholes {
        Require.positive("spot", market.spot());
    }

    /** The model with constant parameters. */
    public static BlackScholes flat(double spot, double vol, double rate, double dividend) {
        return new BlackScholes(AssetMarket.flat(spot, rate, dividend), VolCurve.flat(vol));
    }

    public boolean isFlat() {
        return market.isFlat() && vol.isFlat();
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new AssetSimulator(
                this,
                market.rate(),
                Stepping.exact("black_scholes", asked, Dynamics.Bridge.LOG_PRICE, isFlat()),
                observables,
                asked,
                grid -> new LognormalDynamics(List.of(this), CorrelationMatrix.ONE, grid));
    }

    @Override
    public double dispersion(double time) {
        return Math.sqrt(vol.totalVariance(time));
    }

    @Override
    public BlackScholes with(AssetMarket newMarket, VolCurve newVol) {
        return new BlackScholes(newMarket, newVol);
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }
}
