package org.montecell.finance.model.rate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.correlation.CorrelationMatrix;

/** Rates that do not move: the curve alone. Its closed forms are those of a Gaussian model with no volatility. */
public record CurveModel(RateCurve curve) implements GaussianModel, FittedRateModel {
    private static final GaussianFactors STILL = new GaussianFactors(List.of(0.0), List.of(0.0), CorrelationMatrix.ONE);

    @Override
    public GaussianFactors factors() {
        return STILL;
    }

    @Override
    public double forwardRate(double time) {
        return curve.forwardRate(time);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        asked.schemeAmong(Scheme.EXACT);
        TimeGrid none = TimeGrid.of(Schedule.of("dates"), 0);
        return new AffineSimulator(
                none,
                1,
                "exact",
                false,
                List.of(),
                (step, noise, states, workspace) -> {},
                new Outputs<>("curves", none, observables, this::writer));
    }

    private Outputs.@Nullable Writer<AffineSimulator.State> writer(Observable observable) {
        double time = observable.time();
        if (observable instanceof Observable.ZeroBond bond) {
            return Outputs.constant(discount(bond.maturity()) / discount(time));
        }
        if (observable instanceof Observable.Deflator) {
            return Outputs.constant(discount(time));
        }
        return observable instanceof Observable.ShortRate ? Outputs.constant(forwardRate(time)) : null;
    }

    @Override
    public CurveModel with(RateCurve newCurve) {
        return new CurveModel(newCurve);
    }

    @Override
    public Shift<Model> volatilityShift() {
        return RateModel.vega(0, h -> this);
    }

    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        return FittedRateModel.super.riskFactors(horizon).stream()
                .filter(shift -> !(shift.factor() instanceof RiskFactor.Volatility))
                .toList();
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of();
    }
}
