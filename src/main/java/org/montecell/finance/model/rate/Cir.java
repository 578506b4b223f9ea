package org.montecell.finance.model.rate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/**
 * The short rate is a sum of independent factors, each dx = speed·(mean(t) - x)·dt + vol·√x·dW (Cox, Ingersoll and Ross
 * 1985; Glasserman, section 3.4).
 *
 * <p>Each step is an exact noncentral chi-square. Under the spot measure, the default, it is drawn under the measure of
 * the bond that matures at its end, and discounted by that bond, so prices have no bias either. The same holds under the
 * forward measure. Under the risk-neutral measure the discount integral is a trapezoid sum, which needs short steps.
 */
public record Cir(List<CirFactor> factors) implements RateModel {
    private static final double TRAPEZOID_STEPS_PER_YEAR = 32;

    public Cir {
        factors = List.copyOf(factors);
        Require.that(factors.size() <= 20, "the number of factors", factors.size(), "be within the limit of 20");
    }

    @Override
    public double discount(double time) {
        return StrictMath.exp(-factors.stream()
                .mapToDouble(factor ->
                        factor.bond(0, time).constant() + factor.bond(0, time).loading() * factor.start())
                .reduce(0, Double::sum));
    }

    @Override
    public double rateDeviation(double time) {
        return factors.stream()
                .mapToDouble(factor -> factor.vol()
                        * Math.sqrt(Math.max(factor.start(), factor.mean().after(0))
                                * Decay.integral(2 * factor.speed(), time)))
                .max()
                .orElse(0);
    }

    /** At one degree of freedom or fewer, a path jumps as part of its step is absorbed. */
    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.smoothIf(factors.stream().allMatch(CirSteps::isWide));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        asked.schemeAmong(Scheme.EXACT);
        boolean discounts = observables.stream().anyMatch(Observable.Deflator.class::isInstance);
        Measure measure =
                asked.measure() != Measure.AUTO ? asked.measure() : discounts ? Measure.SPOT : Measure.RISK_NEUTRAL;
        boolean trapezoid = discounts && measure == Measure.RISK_NEUTRAL;
        double last = observables.stream().mapToDouble(Observable::time).max().orElse(0);
        Schedule dates = TimeGrid.futureDates(DoubleStream.concat(
                observables.stream().mapToDouble(Observable::time),
                factors.stream()
                        .flatMapToDouble(factor -> factor.mean().changes())
                        .filter(time -> time < last)));
        TimeGrid grid = asked.grid(dates, trapezoid ? TRAPEZOID_STEPS_PER_YEAR : 0, 0);
        CirSteps steps = new CirSteps(factors, grid, measure, asked.leastFactors());
        List<Double> initial = Stream.concat(factors.stream().map(CirFactor::start), Stream.of(0.0))
                .toList();
        return new AffineSimulator(
                grid,
                steps.draws(),
                trapezoid ? "exact, with trapezoid discounting" : "exact",
                trapezoid,
                initial,
                steps,
                new Outputs<>("cir", grid, observables, observable -> writer(observable, measure.usesBond(), last)));
    }

    private Outputs.@Nullable Writer<AffineSimulator.State> writer(
            Observable observable, boolean forward, double last) {
        if (observable instanceof Observable.ZeroBond bond) {
            return bondToThePower(-1, 1, bond.time(), bond.maturity());
        }
        if (observable instanceof Observable.Deflator) {
            return forward
                    ? bondToThePower(1, discount(last), observable.time(), last)
                    : AffineSimulator.exponential(
                            1,
                            0,
                            IntStream.rangeClosed(0, factors.size())
                                    .mapToDouble(i -> i == factors.size() ? -1 : 0)
                                    .toArray());
        }
        return observable instanceof Observable.ShortRate
                ? AffineSimulator.affine(
                        0, factors.stream().mapToDouble(factor -> 1).toArray())
                : null;
    }

    /** A bond's price for a sign of -1, and its inverse for 1, times a factor. */
    private Outputs.Writer<AffineSimulator.State> bondToThePower(
            double sign, double factor, double time, double maturity) {
        List<CirFactor.Exponent> exponents =
                factors.stream().map(part -> part.bond(time, maturity)).toList();
        return AffineSimulator.exponential(
                factor,
                sign * exponents.stream().map(CirFactor.Exponent::constant).reduce(0.0, Double::sum),
                exponents.stream()
                        .mapToDouble(exponent -> sign * exponent.loading())
                        .toArray());
    }

    @Override
    public Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return factors.size() == 1
                        && factors.get(0).mean().pieces(0, option.expiry()).size() == 1
                        && option.crossesOnce()
                ? Optional.of(
                        () -> CirBondOption.value(option, factors.get(0), this, rateDeviation(option.expiry()) == 0))
                : Optional.empty();
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return factors.size() == 1 ? Optional.of(new CirDiffusion(factors.get(0))) : Optional.empty();
    }

    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        List<Double> vols = each(CirFactor::vol);
        return shifts().riskFactors(
                        logBump(horizon),
                        RateModel.vega(
                                Collections.max(vols),
                                h -> with(each(CirFactor::speed), Pillars.shifted(vols, OptionalInt.empty(), h))));
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return Stream.concat(
                        shifts().parameters(),
                        Stream.of(
                                Parameter.ofList(
                                        "speed", each(CirFactor::speed), speeds -> with(speeds, each(CirFactor::vol))),
                                Parameter.ofList(
                                        "vol", each(CirFactor::vol), vols -> with(each(CirFactor::speed), vols))))
                .toList();
    }

    /** The model with an item of each list for each factor. */
    public static Cir of(List<Double> starts, List<Double> speeds, List<StepCurve> means, List<Double> vols) {
        return new Cir(IntStream.range(0, starts.size())
                .mapToObj(i -> new CirFactor(starts.get(i), speeds.get(i), means.get(i), vols.get(i)))
                .toList());
    }

    private Model with(List<Double> speeds, List<Double> vols) {
        return of(each(CirFactor::start), speeds, each(CirFactor::mean), vols);
    }

    private ShortRateShifts shifts() {
        return new ShortRateShifts(
                each(CirFactor::start),
                each(CirFactor::mean),
                (starts, means) -> of(starts, each(CirFactor::speed), means, each(CirFactor::vol)));
    }

    private <T> List<T> each(Function<CirFactor, T> part) {
        return factors.stream().map(part).toList();
    }
}
