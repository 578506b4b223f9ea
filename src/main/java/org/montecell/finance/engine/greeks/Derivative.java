package org.montecell.finance.engine.greeks;

import java.util.Optional;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/**
 * A Greek to be estimated.
 *
 * @param second the second input of a second derivative
 */
record Derivative(String name, Shift<Model> input, Optional<Shift<Model>> second) {
    Derivative(String name, Shift<Model> input) {
        this(name, input, Optional.empty());
    }

    boolean isFirstOrder() {
        return second.isEmpty();
    }

    boolean isInTime() {
        return is(RiskFactor.Kind.TIME);
    }

    boolean isInParameter() {
        return input.factor() instanceof RiskFactor.Named;
    }

    boolean isCross() {
        return second.isPresent() && !second.get().factor().equals(input.factor());
    }

    boolean is(RiskFactor.Kind kind) {
        return input.factor().kind() == kind;
    }
}
