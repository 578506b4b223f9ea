package org.montecell.product;

import java.util.Optional;
import org.montecell.market.Schedule;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Require;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Compiler;
import org.montecell.numerics.formula.FormulaText;
import org.montecell.numerics.formula.Term;
import org.montecell.path.Observable;
import org.montecell.path.Today;

/**
 * Pays, at expiry, the value of a formula of what is observed on the fixing dates.
 *
 * @param age years that have passed since the formula's times were written; 0 except in the calculation of theta
 * @param today present if what it reads at time 0 is already fixed
 */
public record FormulaProduct(FormulaText payoff, double expiry, Schedule fixings, double age, Optional<Today> today)
        implements Product {
    public FormulaProduct {
        Require.nonNegative("expiry", expiry);
        if (age == 0) {
            fixings.requireSome("fixings").requireEndBy("fixings", expiry);
        }
    }

    @Override
    public Amount presentValue(Ledger ledger) {
        Term term = new Compiler(payoff, ledger.graph(), new PayoffScope(this, ledger)).compile(payoff.tree());
        if (term.size() > 1) {
            throw new InvalidInputException(
                    "payoff gives a value for each fixing, but must give one. Use LAST, SUM, AVERAGE or PAY");
        }
        return ledger.paid(new Amount(ledger.graph(), term.at(0)), expiry);
    }

    /** What the formula reads from a path, or from today's fixings. */
    Amount read(Observable observable, Ledger ledger) {
        return today.filter(fixed -> observable.time() == 0)
                .map(fixed -> ledger.constant(fixed.value(observable)))
                .orElseGet(() -> ledger.observe(observable));
    }

    @Override
    public FormulaProduct fixedAt(Today fixed) {
        return new FormulaProduct(payoff, expiry, fixings, age, Optional.of(fixed));
    }

    /** When something that the formula dates at {@code written} now happens. */
    double now(double written) {
        return Schedule.aged(written, age);
    }

    @Override
    public FormulaProduct aged(double years) {
        return new FormulaProduct(payoff, Schedule.aged(expiry, years), fixings, age + years, today);
    }

    /** Not known, and so assumed not. */
    @Override
    public boolean isBounded() {
        return false;
    }
}
