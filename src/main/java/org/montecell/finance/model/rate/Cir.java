package org.montecell.finance.model.rate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/**
 * The short rate is a sum of independent square-root factors (Glasserman, section 3.4).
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
    public Smoothness smoothness(String greek) {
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
                factors.stream().map(each -> each.bond(time, maturity)).toList();
        return AffineSimulator.exponential(
                factor,
                sign * exponents.stream().map(CirFactor.Exponent::constant).reduce(0.0, Double::sum),
                exponents.stream()
                        .mapToDouble(exponent -> sign * exponent.loading())
                        .toArray());
    }

    @Override
    public List<RiskFactor> riskFactors(Horizon horizon) {
        BiFunction<List<Double>, List<StepCurve>, Model> rebuilt =
                (starts, means) -> new Cir(IntStream.range(0, factors.size())
                        .mapToObj(i -> new CirFactor(
                                starts.get(i),
                                factors.get(i).speed(),
                                means.get(i),
                                factors.get(i).vol()))
                        .toList());
        return ShortRateBumps.of(
                horizon.logBump(this),
                factors.stream().map(CirFactor::start).toList(),
                factors.stream().map(CirFactor::mean).toList(),
                rebuilt,
                RateModel.vega(
                        factors.stream().mapToDouble(CirFactor::vol).max().orElse(0),
                        h -> new Cir(factors.stream()
                                .map(each -> new CirFactor(each.start(), each.speed(), each.mean(), each.vol() + h))
                                .toList())));
    }
}
