package org.montecell.finance.model.rate;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.RiskFactor;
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
                        factors.correlationParameter().fittedWithin(-0.999, 0.999, -0.7))
                .map(each -> each.<Model>within(moved -> new HullWhite(curve, moved)))
                .toList();
    }

    @Override
    public DoubleStream breaks() {
        return DoubleStream.concat(curve.breaks(), factors.changes());
    }

    /** A table of volatilities adds a vega for each row. */
    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        int rows = factors.ends().size();
        Stream<Shift<Model>> vegas = IntStream.range(0, rows > 1 ? rows : 0)
                .mapToObj(OptionalInt::of)
                .map(row -> new Shift<>(
                        new RiskFactor.Volatility(0, row),
                        volatilityShift().step(),
                        h -> new HullWhite(
                                curve, factors.volParameter().shifted().apply(row, h))));
        return Stream.concat(FittedRateModel.super.riskFactors(horizon).stream(), vegas)
                .toList();
    }
}
