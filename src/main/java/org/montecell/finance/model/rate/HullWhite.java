package org.montecell.finance.model.rate;

import java.util.List;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.RiskFactor;

/** Gaussian factors fitted exactly to a curve (Hull and White 1990). With a speed of 0 it is Ho and Lee's model. */
public record HullWhite(RateCurve curve, GaussianFactors factors) implements GaussianModel {
    @Override
    public double discount(double time) {
        return curve.discount(time);
    }

    @Override
    public double forwardRate(double time) {
        return curve.forwardRate(time);
    }

    @Override
    public List<RiskFactor> riskFactors(Horizon horizon) {
        return RateModel.fittedFactors(
                this,
                horizon,
                curve,
                moved -> new HullWhite(moved, factors),
                factors.largestVol(),
                h -> new HullWhite(curve, factors.withVolsShifted(h)));
    }

    @Override
    public DoubleStream breaks() {
        return curve.breaks();
    }
}
