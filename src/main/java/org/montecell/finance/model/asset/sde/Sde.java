package org.montecell.finance.model.asset.sde;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.Workspace;

/**
 * The user's own diffusion: dX(i) = drift(i)·dt + diffusion(i)·dW(i), with the W correlated. Nothing makes it free of
 * arbitrage: the drifts are the user's to get right.
 *
 * @param coefficients the drifts and diffusions
 * @param initial today's value of each state
 * @param assets how many of the first states are asset prices
 * @param rate discounts payments
 */
public record Sde(
        SdeCoefficients coefficients, List<Double> initial, CorrelationMatrix correlation, int assets, RateCurve rate)
        implements Model {
    private static final double STEPS_PER_YEAR = 128;

    public Sde {
        initial = List.copyOf(initial);
        int states = coefficients.names().size();
        if (initial.size() != states || correlation.order() != states) {
            throw new InvalidInputException(
                    "there are " + states + " states, " + initial.size() + " initial values and a correlation of order "
                            + correlation.order() + ", but these must all agree");
        }
        Require.that(assets >= 1 && assets <= states, "assets", assets, "be from 1 to the number of states");
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Scheme scheme = asked.schemeAmong(Scheme.PREDICTOR_CORRECTOR, Scheme.EULER, Scheme.MILSTEIN);
        // Whether the price stays positive is the user's affair, so its logarithm is offered.
        return new AssetSimulator(
                this,
                rate,
                new Stepping("sde", scheme, STEPS_PER_YEAR, Dynamics.Bridge.POSITIVE_PRICE, false),
                observables,
                asked,
                grid -> new SdeDynamics(coefficients, initial, correlation, assets, rate, grid, scheme));
    }

    @Override
    public List<String> stateNames() {
        return coefficients.names();
    }

    /** From today's diffusion. The tails are unknown, so it never counts as dangerously wide. */
    @Override
    public double totalVolatility(double time) {
        return Math.min(1, diffusionToday(0) * Math.sqrt(time) / scale(0));
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return coefficients.jumps() ? Smoothness.JUMPS : Smoothness.STEEP;
    }

    @Override
    public Optional<DiscountCurve> discountCurve() {
        return Optional.of(rate);
    }

    /** Deltas, and rho through both the discounting and the name R. Other Greeks are the parameters', by name. */
    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        double logBump = logBump(horizon);
        double rateBump = logBump / horizon.years();
        Stream<Shift<Model>> spots = IntStream.range(0, assets)
                .mapToObj(asset -> new Shift<>(
                        new RiskFactor.Spot(asset),
                        scale(asset) * logBump,
                        h -> withInitial(Pillars.shifted(initial, OptionalInt.of(asset), h))));
        List<Shift<Model>> rates = Shift.ofCurve(
                RiskFactor.Rate::new,
                rate.pillars().size(),
                rateBump,
                rateBump,
                (pillar, h) -> withRate(rate.shifted(pillar, h)));
        return Stream.concat(spots, rates.stream()).toList();
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return List.of(
                coefficients.parameters().within(moved -> new Sde(moved, initial, correlation, assets, rate)),
                Parameter.ofList("initial", initial, this::withInitial),
                Parameter.ofRates("rate", rate, this::withRate),
                Parameter.ofCorrelation(correlation, moved -> new Sde(coefficients, initial, moved, assets, rate)));
    }

    private Model withInitial(List<Double> values) {
        return new Sde(coefficients, values, correlation, assets, rate);
    }

    private Model withRate(RateCurve curve) {
        return new Sde(coefficients, initial, correlation, assets, curve);
    }

    private double scale(int state) {
        double scale = Math.max(Math.abs(initial.get(state)), diffusionToday(state));
        return scale > 0 ? scale : 1;
    }

    private double diffusionToday(int state) {
        double[][] out = new double[initial.size()][1];
        double[][] states = initial.stream().map(value -> new double[] {value}).toArray(double[][]::new);
        coefficients.diffusions(states, 0, rate.forwardRate(0), out, new Workspace(1));
        return Double.isFinite(out[state][0]) ? Math.abs(out[state][0]) : 0;
    }

    @Override
    public DoubleStream breaks() {
        return rate.breaks();
    }

    @Override
    public Schedule switchTimes(double until) {
        return coefficients.switchTimes(until);
    }
}
