package org.montecell.model;

import java.util.List;
import org.montecell.path.Observable;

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

    /** The names, in upper case, of the variables besides asset prices on which the future depends. */
    default List<String> stateNames() {
        return List.of();
    }

    /** About the standard deviation of the log of what is simulated, at {@code time}. */
    double dispersion(double time);

    /** False if the asset price has infinite variance at {@code time}, and so an unbounded payoff has no standard error. */
    default boolean hasFiniteVariance(double time) {
        return true;
    }

    /** Whether, for fixed noise, a path moves continuously with the input of this Greek, or with time for theta. */
    default boolean isSmoothIn(String greek) {
        return true;
    }

    /** The inputs that have Greeks, in the order of the table. A model of no use for pricing has none. */
    default List<RiskFactor> riskFactors(Horizon horizon) {
        return List.of();
    }
}
