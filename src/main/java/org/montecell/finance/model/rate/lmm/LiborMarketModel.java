package org.montecell.finance.model.rate.lmm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.libor.ByForward;
import org.montecell.finance.market.libor.ForwardPeriods;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/**
 * The LIBOR market model: d(F(i) + shift) = (F(i) + shift)·(μ(i)·dt + σ(i, t)·dW(i)), where F(i) is the simple rate for
 * period i, the W are correlated, and μ rules out arbitrage under the chosen measure (Jäckel, chapter 12; Glasserman,
 * section 3.7). A simulation takes only the forwards that its products reach.
 */
public final class LiborMarketModel implements RateModel {
    private final LmmInputs inputs;
    private final ForwardRates rates;

    public LiborMarketModel(LmmInputs inputs) {
        this.inputs = inputs;
        rates = inputs.resolved();
    }

    /** The model of these very forwards and caplet volatilities. */
    public static LiborMarketModel of(ForwardRates rates) {
        return new LiborMarketModel(new LmmInputs(
                rates.structure(),
                new ByForward.Listed(rates.forwards()),
                Optional.empty(),
                Optional.of(new ByForward.Listed(rates.capletVols())),
                rates.shift(),
                rates.projection()));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new LmmSimulator(rates, 0, observables, asked);
    }

    @Override
    public Model aged(double years) {
        return rates.periods().isEven() && rates.projection().isEmpty()
                ? new AgedLmm(rates.rolled(years), years)
                : new LiborMarketModel(inputs.with(rates.periods().aged(years)));
    }

    @Override
    public Model alignedTo(List<AccrualPeriod> periods) {
        ForwardPeriods aligned = rates.periods().alignedTo(periods);
        if (aligned.equals(rates.periods())) {
            return this;
        }
        if (inputs.isListed()) {
            throw new InvalidInputException("the product's dates are not each a multiple of the lmm's tenor, "
                    + Decimals.rounded(rates.tenor(), 10)
                    + ", so its inputs cannot be lists by forward. Give numbers or tables by time, and beta");
        }
        return new LiborMarketModel(inputs.with(aligned));
    }

    @Override
    public Model projectedOn(RateCurve projection) {
        return inputs.projection().equals(Optional.of(projection))
                ? this
                : new LiborMarketModel(inputs.projectedOn(projection));
    }

    @Override
    public Optional<GrowthLaw> growthLaw(double from, double to, AccrualPeriod period) {
        return LmmGrowth.law(rates, from, to, period);
    }

    @Override
    public double discount(double time) {
        return rates.discount(time);
    }

    @Override
    public double rateDeviation(double time) {
        return rates.rateDeviation(time);
    }

    /** Lognormal rates have a long tail, which their usual deviation does not show. */
    @Override
    public boolean mayDiscountWidely(double time, double reach) {
        return RateModel.super.mayDiscountWidely(time, reach)
                || Collections.max(rates.capletVols()) * Math.sqrt(time) > 1.5;
    }

    @Override
    public Optional<ForwardRates> forwardRates() {
        return Optional.of(rates);
    }

    @Override
    public Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return option.formula(rates);
    }

    /** Parallel moves of all the forwards and all the caplet volatilities, and then of each one that the product reaches. */
    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        int count = rates.periodsTo(horizon.reach());
        double rateBump = logBump(horizon);
        double largestVol = rates.capletVols().stream().limit(count).skip(1).reduce(0.0, Math::max);
        Shift<Model> vega = RateModel.vega(largestVol, h -> withVolsShifted(i -> i > 0 && i < count, h));
        List<Shift<Model>> shifts = new ArrayList<>(List.of(
                vega,
                new Shift<>(
                        new RiskFactor.Rate(OptionalInt.empty()),
                        rateBump,
                        h -> withForwardsShifted(OptionalInt.empty(), h))));
        IntStream.range(0, count)
                .forEach(k -> shifts.add(new Shift<>(
                        new RiskFactor.Forward(k), rateBump, h -> withForwardsShifted(OptionalInt.of(k), h))));
        IntStream.range(1, count)
                .forEach(k -> shifts.add(new Shift<>(
                        new RiskFactor.CapletVolatility(k), vega.step(), h -> withVolsShifted(i -> i == k, h))));
        return shifts;
    }

    private Model withForwardsShifted(OptionalInt period, double amount) {
        return of(rates.withForwards(Pillars.shifted(rates.forwards(), period, amount)));
    }

    private Model withVolsShifted(IntPredicate which, double amount) {
        List<Double> vols = rates.capletVols();
        return of(rates.withCapletVols(IntStream.range(0, vols.size())
                .mapToObj(i -> vols.get(i) + (which.test(i) ? amount : 0))
                .toList()));
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return inputs.parameters().stream()
                .map(each -> each.<Model>within(LiborMarketModel::new))
                .toList();
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return IntStream.rangeClosed(1, rates.forwards().size()).mapToDouble(rates.periods()::time);
    }
}
