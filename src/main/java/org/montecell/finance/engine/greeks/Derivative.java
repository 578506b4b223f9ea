package org.montecell.finance.engine.greeks;

import java.util.Optional;
import org.montecell.finance.model.RiskFactor;

/**
 * A Greek to be estimated.
 *
 * @param factor the input; empty for the passing of time
 * @param second the second input of a second derivative
 */
record Derivative(String name, Optional<RiskFactor> factor, Optional<RiskFactor> second) {
    static final Derivative THETA = new Derivative("theta", Optional.empty(), Optional.empty());

    static Derivative first(RiskFactor factor) {
        return new Derivative(factor.name(), Optional.of(factor), Optional.empty());
    }

    /** {@code gamma}, {@code gamma_2} or {@code gamma_1_2}, from the names of the deltas. */
    static Derivative gamma(RiskFactor one, RiskFactor other) {
        String suffix = one.name().equals(other.name()) ? "" : other.name().substring("delta".length());
        return new Derivative(one.name().replace("delta", "gamma") + suffix, Optional.of(one), Optional.of(other));
    }

    boolean isFirstOrder() {
        return second.isEmpty();
    }

    boolean isKey() {
        return is(RiskFactor.Kind.KEY) || is(RiskFactor.Kind.INTENSITY);
    }

    boolean isCross() {
        return second.isPresent()
                && !second.get().name().equals(factor.orElseThrow().name());
    }

    boolean is(RiskFactor.Kind kind) {
        return factor.filter(input -> input.kind() == kind).isPresent();
    }

    /** The scenario with the input moved, or with so much time passed. */
    Scenario shifted(Scenario base, double amount) {
        return factor.map(input -> new Scenario(input.shifted().apply(amount), base.product()))
                .orElseGet(() ->
                        new Scenario(base.model().aged(amount), base.product().aged(amount)));
    }
}
