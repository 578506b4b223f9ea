package org.montecell.finance.product.formula;

import java.util.Optional;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;
import org.montecell.math.formula.Compiler;
import org.montecell.math.formula.FormulaText;
import org.montecell.math.formula.Term;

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
    public Expression presentValue(PayoffBuilder builder) {
        Term term = new Compiler(payoff, builder.graph(), new PayoffVocabulary(this, builder)).compile(payoff.tree());
        if (term.size() > 1) {
            throw new InvalidInputException(
                    "payoff gives a value for each fixing, but must give one. Use LAST, SUM, AVERAGE or PAY");
        }
        return builder.paid(new Expression(builder.graph(), term.at(0)), expiry);
    }

    /** What the formula reads from a path, or from today's fixings. */
    Expression read(Observable observable, PayoffBuilder builder) {
        return today.filter(fixed -> observable.time() == 0)
                .map(fixed -> builder.constant(fixed.value(observable)))
                .orElseGet(() -> builder.observe(observable));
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
