package org.montecell.finance.product.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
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

    /**
     * The value is a sum of amounts times deflators, so each date's amount is the value's slope in that date's deflator. By
     * Euler's theorem those still add up to the value if the formula does more with a PAY than add it.
     */
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        Expression value = presentValue(builder);
        double[] dates = DoubleStream.concat(Arrays.stream(fixings.aged(age).toArray()), DoubleStream.of(expiry))
                .distinct()
                .toArray();
        List<Expression> amounts =
                value.gradient(Arrays.stream(dates).mapToObj(builder::deflator).toList());
        return IntStream.range(0, dates.length)
                .filter(k -> !amounts.get(k).equals(builder.constant(0)))
                .mapToObj(k -> CashFlow.at(dates[k], amounts.get(k)))
                .toList();
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        Term term = new Compiler(payoff, builder.graph(), new PayoffVocabulary(fixings, expiry, age, today, builder))
                .compile(payoff.tree());
        if (term.size() > 1) {
            throw new InvalidInputException(
                    "payoff gives a value for each fixing, but must give one. Use LAST, SUM, AVERAGE or PAY");
        }
        return builder.paid(new Expression(builder.graph(), term.at(0)), expiry);
    }

    @Override
    public FormulaProduct fixedAt(Today fixed) {
        return new FormulaProduct(payoff, expiry, fixings, age, Optional.of(fixed));
    }

    @Override
    public FormulaProduct aged(double years) {
        return new FormulaProduct(payoff, Schedule.aged(expiry, years), fixings, age + years, today);
    }
}
