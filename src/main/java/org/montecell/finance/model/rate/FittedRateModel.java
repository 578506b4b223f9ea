package org.montecell.finance.model.rate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/** A model of interest rates that gives today's curve exactly. */
public interface FittedRateModel extends RateModel {
    RateCurve curve();

    FittedRateModel with(RateCurve curve);

    /** See {@link RateModel#vega}. */
    Shift<Model> volatilityShift();

    /** Its parameters besides the curve. */
    List<Parameter<Model>> ownParameters();

    @Override
    default double discount(double time) {
        return curve().discount(time);
    }

    @Override
    default DoubleStream breaks() {
        return curve().breaks();
    }

    @Override
    default List<Shift<Model>> riskFactors(Horizon horizon) {
        double bump = logBump(horizon);
        // A pillar moves the forward rates beside it by a multiple of its own move.
        List<Shift<Model>> rates = Shift.ofCurve(
                RiskFactor.Rate::new,
                curve().pillars().size(),
                bump,
                bump / 4,
                (pillar, h) -> with(curve().shifted(pillar, h)));
        return Stream.concat(Stream.of(volatilityShift()), rates.stream()).toList();
    }

    @Override
    default List<Parameter<Model>> parameters() {
        return Stream.concat(Stream.of(Parameter.<Model>ofRates("rate", curve(), this::with)), ownParameters().stream())
                .toList();
    }
}
