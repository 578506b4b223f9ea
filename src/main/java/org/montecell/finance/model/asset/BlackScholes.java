package org.montecell.finance.model.asset;

import java.util.List;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;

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
    public double totalVolatility(double time) {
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
