package org.montecell.model;

import java.util.List;
import org.montecell.market.RateCurve;
import org.montecell.market.VolCurve;
import org.montecell.numerics.Require;
import org.montecell.path.Observable;

/**
 * One lognormal asset: dS/S = (r(t) - q(t))·dt + σ(t)·dW (Glasserman, section 3.2).
 *
 * @param spot S today
 * @param vol the implied volatilities that give σ
 * @param rate the zero rates that give r
 * @param dividend the dividend yields, or foreign rates, that give q
 */
public record BlackScholes(double spot, VolCurve vol, RateCurve rate, RateCurve dividend) implements Model {
    /** A bump moves the log price by this fraction of its standard deviation. */
    private static final double BUMP_IN_DEVIATIONS = 0.05;

    /** Smaller bumps would leave a second difference that is mostly rounding. */
    private static final double MIN_BUMP = 1e-5;

    public BlackScholes {
        Require.positive("spot", spot);
    }

    /** The model with constant parameters. */
    public static BlackScholes flat(double spot, double vol, double rate, double dividend) {
        return new BlackScholes(spot, VolCurve.flat(vol), RateCurve.flat(rate), RateCurve.flat(dividend));
    }

    /** The expected price at {@code time}. */
    public double forward(double time) {
        return spot * StrictMath.exp(rate.integral(time) - dividend.integral(time));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables) {
        return new BlackScholesSimulator(this, observables);
    }

    @Override
    public double dispersion(double time) {
        return Math.sqrt(vol.totalVariance(time));
    }

    @Override
    public List<RiskFactor> riskFactors(double smoothingTime, double expiry) {
        double logBump = Math.max(MIN_BUMP, BUMP_IN_DEVIATIONS * Math.min(1, dispersion(smoothingTime)));
        double years = expiry > 0 ? expiry : 1;
        double volBump = 0.4 * logBump / Math.sqrt(years);
        double rateBump = logBump / years;
        return List.of(
                new RiskFactor(
                        List.of("delta", "gamma"),
                        spot * logBump,
                        h -> new BlackScholes(spot + h, vol, rate, dividend)),
                new RiskFactor(List.of("vega"), volBump, h -> new BlackScholes(spot, vol.shifted(h), rate, dividend)),
                new RiskFactor(List.of("rho"), rateBump, h -> new BlackScholes(spot, vol, rate.shifted(h), dividend)),
                new RiskFactor(
                        List.of("dividend_rho"),
                        rateBump,
                        h -> new BlackScholes(spot, vol, rate, dividend.shifted(h))));
    }
}
