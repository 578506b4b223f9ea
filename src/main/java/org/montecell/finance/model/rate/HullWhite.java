package org.montecell.finance.model.rate;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.Shift;

/**
 * The short rate is r = φ(t) + Σ x(i), with dx(i) = -speed(i)·x(i)·dt + vol(i)·dW(i), and φ fitted exactly to a curve (Hull
 * and White 1990). With a speed of 0 it is Ho and Lee's model.
 *
 * @param curve today's zero rates
 * @param factors the speeds, the volatilities and the correlations of the W
 */
public record HullWhite(RateCurve curve, GaussianFactors factors) implements GaussianModel, FittedRateModel {
    @Override
    public double forwardRate(double time) {
        return curve.forwardRate(time);
    }

    @Override
    public HullWhite with(RateCurve newCurve) {
        return new HullWhite(newCurve, factors);
    }

    @Override
    public Shift<Model> volatilityShift() {
        return RateModel.vega(factors.largestVol(), h -> new HullWhite(curve, factors.withVolsShifted(h)));
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return Stream.of(
                        factors.speedParameter().fittedWithin(-0.2, 5, 0.05),
                        factors.volParameter().fittedWithin(1e-5, 0.3, 0.01),
                        factors.correlationParameter())
                .map(each -> each.<Model>within(moved -> new HullWhite(curve, moved)))
                .toList();
    }
}
