package org.montecell.finance.engine.greeks;

import java.util.List;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Shift;

/** Amounts added to no input, one, or two different ones. Equal moves are valued once. */
record Move(List<Move.Part> parts) {
    static final Move NONE = new Move(List.of());

    /** An amount added to one input. */
    record Part(Shift<Model> input, double amount) {}

    static Move of(Shift<Model> input, double amount) {
        return amount == 0 ? NONE : new Move(List.of(new Part(input, amount)));
    }

    /** This move of at most one input, and then a move of the same or another. */
    Move then(Shift<Model> other, double further) {
        if (parts.isEmpty()) {
            return of(other, further);
        }
        Part first = parts.get(0);
        if (first.input().factor().equals(other.factor())) {
            return of(other, first.amount() + further);
        }
        return further == 0 ? this : new Move(List.of(first, new Part(other, further)));
    }

    Scenario applied(Scenario base, Horizon horizon) {
        if (parts.isEmpty()) {
            return base;
        }
        Scenario moved = base.shifted(parts.get(0).input(), parts.get(0).amount());
        if (parts.size() == 1) {
            return moved;
        }
        // A shift belongs to one model, so the second is asked of the model that the first gave.
        Part second = parts.get(1);
        return moved.shifted(
                moved.model().riskFactors(horizon).stream()
                        .filter(shift -> shift.factor().equals(second.input().factor()))
                        .findFirst()
                        .orElseThrow(),
                second.amount());
    }
}
