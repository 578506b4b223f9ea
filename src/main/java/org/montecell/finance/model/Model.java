package org.montecell.finance.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;

/**
 * Risk-neutral dynamics. Immutable, valid once constructed, and unaware of any product.
 *
 * <p>A model must simulate, and say how wide its paths spread. Everything else that the engine can use is declared here
 * or in {@link AnalyticModel}, with a default that is safe: no closed form, no Greek, and paths that may jump.
 */
public interface Model extends AnalyticModel {
    /**
     * Prepares to simulate the observables, each into the slot of its index.
     *
     * @throws InvalidInputException if the model has no such observable, or no such scheme
     */
    PathSimulator simulator(List<Observable> observables, Discretisation discretisation);

    /** About the standard deviation of the log of what is simulated, at {@code time}. */
    double totalVolatility(double time);

    /** How many asset prices it has. An interest-rate model has none. */
    default int assets() {
        return 1;
    }

    /** The names, in upper case, of the variables besides asset prices on which the future depends. */
    default List<String> stateNames() {
        return List.of();
    }

    /** False if the asset price has infinite variance at {@code time}, and so an unbounded payoff has no standard error. */
    default boolean hasFiniteVariance(double time) {
        return true;
    }

    /** Whether the discount factors to a time, of bonds that reach so far, may spread widely enough for rare paths to matter. */
    default boolean mayDiscountWidely(double time, double reach) {
        return false;
    }

    /** Whether its price is lognormal given the path of its volatility, so that it has {@link Observable.ConditionalForward}. */
    default boolean isConditionallyLognormal() {
        return false;
    }

    /** For a model that cuts off a series: the model with any number of Fourier modes, which multilevel methods refine. */
    default Optional<IntFunction<Model>> byModes() {
        return Optional.empty();
    }

    /** The model as a diffusion of one state, if it is one. */
    default Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.empty();
    }

    /** The times at which a forward rate, yield or volatility jumps. A price has a kink as one of its dates passes one. */
    default DoubleStream breaks() {
        return DoubleStream.empty();
    }

    /** The times before this at which a coefficient switches, and which a step cannot average over. */
    default Schedule switchTimes(double until) {
        return Schedule.of("switches");
    }

    /** The breaks in order. */
    default Schedule breakTimes() {
        return TimeGrid.futureDates(breaks());
    }

    /** The risk factors of the table of Greeks, and how each is moved. A model of no use for pricing has none. */
    default List<Shift<Model>> riskFactors(Horizon horizon) {
        return List.of();
    }

    /** Its own inputs by name. Each has a Greek, and those with a range can be calibrated. */
    default List<Parameter<Model>> parameters() {
        return List.of();
    }

    default Optional<Parameter<Model>> parameter(String name) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }

    /** How a path responds to a small move in a risk factor. */
    default Smoothness smoothness(RiskFactor factor) {
        return Smoothness.JUMPS;
    }

    /** The model for a product with these periods. A market model lays its forwards on them. */
    default Model alignedTo(List<AccrualPeriod> periods) {
        return this;
    }

    /** The model for an index with a curve of its own. Only one whose volatilities are the index's has any use for it. */
    default Model projectedOn(RateCurve projection) {
        return this;
    }

    /** The model for a product that is {@code years} older. Curves stay as they are by time to maturity, so most are unchanged. */
    default Model aged(double years) {
        return this;
    }

    /**
     * How far a bump should move the log of what is simulated: a twentieth of its standard deviation, but not so little
     * that a second difference would be mostly rounding.
     */
    default double logBump(Horizon horizon) {
        return Math.max(1e-5, 0.05 * Math.min(1, totalVolatility(horizon.smoothingTime())));
    }
}
