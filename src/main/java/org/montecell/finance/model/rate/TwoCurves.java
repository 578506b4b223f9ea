package org.montecell.finance.model.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;

/**
 * A rate model whose index is projected on a second curve, at a basis that does not move.
 *
 * @param discounting moves the discount curve
 * @param isForTermRates see {@link SwapCurves}
 */
public record TwoCurves(Model discounting, RateCurve projection, boolean isForTermRates) implements Model {
    public TwoCurves {
        discounting = discounting.projectedOn(projection);
    }

    private Model with(Model moved) {
        return new TwoCurves(moved, projection, isForTermRates);
    }

    private Model withProjection(RateCurve moved) {
        return new TwoCurves(discounting, moved, isForTermRates);
    }

    @Override
    public Optional<SwapCurves> swapCurves() {
        return discountCurve().map(discount -> new SwapCurves(discount, Optional.of(projection), isForTermRates));
    }

    /** Each curve moves with the other held. */
    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        double bump = logBump(horizon);
        return Stream.concat(
                        discounting.riskFactors(horizon).stream()
                                .map(shift -> new Shift<>(
                                        shift.factor(),
                                        shift.step(),
                                        h -> with(shift.by().apply(h)))),
                        Shift.ofCurve(
                                RiskFactor.Projection::new,
                                projection.pillars().size(),
                                bump,
                                bump / 4,
                                (pillar, h) -> withProjection(projection.shifted(pillar, h)))
                                .stream())
                .toList();
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return Stream.concat(
                        discounting.parameters().stream().map(each -> each.<Model>within(this::with)),
                        Stream.of(Parameter.ofRates("projection", projection, this::withProjection)))
                .toList();
    }

    @Override
    public DoubleStream breaks() {
        return DoubleStream.concat(discounting.breaks(), projection.breaks());
    }

    @Override
    public Model aged(double years) {
        return with(discounting.aged(years));
    }

    @Override
    public Model alignedTo(List<AccrualPeriod> periods) {
        Model aligned = discounting.alignedTo(periods);
        return aligned.equals(discounting) ? this : with(aligned);
    }

    @Override
    public Optional<IntFunction<Model>> byModes() {
        return discounting.byModes().map(cutOff -> modes -> with(cutOff.apply(modes)));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return discounting.simulator(observables, asked);
    }

    @Override
    public double totalVolatility(double time) {
        return discounting.totalVolatility(time);
    }

    @Override
    public int assets() {
        return discounting.assets();
    }

    @Override
    public boolean mayDiscountWidely(double time, double reach) {
        return discounting.mayDiscountWidely(time, reach);
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return discounting.diffusion(frame);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return discounting.smoothness(factor);
    }

    @Override
    public Optional<DiscountCurve> discountCurve() {
        return discounting.discountCurve();
    }

    @Override
    public Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return discounting.bondOption(option);
    }

    @Override
    public Optional<GrowthLaw> growthLaw(double from, double to, AccrualPeriod period) {
        return discounting.growthLaw(from, to, period);
    }

    @Override
    public Optional<ForwardRates> forwardRates() {
        return discounting.forwardRates();
    }
}
