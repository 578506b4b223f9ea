package org.montecell.model;

import java.util.List;
import org.montecell.path.Observable;

/** Risk-neutral dynamics. Immutable, valid once constructed, and unaware of any product. */
public interface Model {
    /**
     * Prepares to simulate the observables, each into the slot of its index.
     *
     * @throws InvalidInputException if the model has no such observable
     */
    PathSimulator simulator(List<Observable> observables);

    /** About the standard deviation of the log of what is simulated, at {@code time}. */
    double dispersion(double time);

    /**
     * The inputs that have Greeks, in the order of the table.
     *
     * @param smoothingTime the payoff's kinks are blurred by about the dispersion at this time, which bounds the bumps
     * @param expiry the time of the last payment
     */
    List<RiskFactor> riskFactors(double smoothingTime, double expiry);
}
