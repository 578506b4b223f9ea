package org.montecell.finance.engine.greeks;

import java.util.Optional;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.RiskFactor;

/** A bump of a derivative's first input, and perhaps of its second. Equal moves are valued once. */
record Move(Optional<RiskFactor> input, double amount, Optional<RiskFactor> second, double secondAmount) {
    static final Move NONE = new Move(Optional.empty(), 0, Optional.empty(), 0);

    /** An empty input is time. */
    static Move of(Optional<RiskFactor> input, double amount) {
        return amount == 0 ? NONE : new Move(input, amount, Optional.empty(), 0);
    }

    /** This move of one input, and then a move of the same or another. */
    Move then(Optional<RiskFactor> other, double further) {
        if (equals(NONE) || input.equals(other)) {
            return of(other, amount + further);
        }
        return further == 0 ? this : new Move(input, amount, other, further);
    }

    Scenario applied(Scenario base, Horizon horizon) {
        if (equals(NONE)) {
            return base;
        }
        Scenario moved = new Derivative("", input, Optional.empty()).shifted(base, amount);
        return second.map(other -> moved.model().riskFactors(horizon).stream()
                        .filter(factor -> factor.name().equals(other.name()))
                        .findFirst()
                        .orElseThrow())
                .map(other -> new Scenario(other.shifted().apply(secondAmount), base.product()))
                .orElse(moved);
    }
}
