package org.montecell.finance.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;

/** Risk-neutral dynamics. Immutable, valid once constructed, and unaware of any product. */
public interface Model {
    /**
     * Prepares to simulate the observables, each into the slot of its index.
     *
     * @throws InvalidInputException if the model has no such observable, or no such scheme
     */
    PathSimulator simulator(List<Observable> observables, Discretisation discretisation);

    /** How many asset prices it has. An interest-rate model has none. */
    default int assets() {
        return 1;
    }

    /** Each asset's spot and carry. Empty if its forwards are not known. */
    default List<AssetMarket> markets() {
        return List.of();
    }

    /** The names, in upper case, of the variables besides asset prices on which the future depends. */
    default List<String> stateNames() {
        return List.of();
    }

    /** About the standard deviation of the log of what is simulated, at {@code time}. */
    double totalVolatility(double time);

    /** False if the asset price has infinite variance at {@code time}, and so an unbounded payoff has no standard error. */
    default boolean hasFiniteVariance(double time) {
        return true;
    }

    /**
     * How a path moves with the input of this Greek, or with time for theta. The default is safe, and gives wide bumps.
     */
    default Smoothness smoothness(String greek) {
        return Smoothness.JUMPS;
    }

    /** The times at which a forward rate, yield or volatility jumps. A price has a kink as one of its dates passes one. */
    default DoubleStream breaks() {
        return DoubleStream.empty();
    }

    /** The breaks in order. */
    default Schedule breakTimes() {
        return TimeGrid.futureDates(breaks());
    }

    /** The model for a product that is {@code years} older. Curves stay as they are by time to maturity, so most are unchanged. */
    default Model aged(double years) {
        return this;
    }

    /** The inputs that have Greeks, in the order of the table. A model of no use for pricing has none. */
    default List<RiskFactor> riskFactors(Horizon horizon) {
        return List.of();
    }
}
