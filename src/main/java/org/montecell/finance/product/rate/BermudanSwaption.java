package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.ExercisableProduct;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.expression.Expression;

/** The right to enter what is left of a swap at any of its fixings. */
public record BermudanSwaption(SwapOption terms, Schedule exercises) implements ExercisableProduct {
    /** The swaption, with the later fixings as exercise dates too. */
    public BermudanSwaption(Swaption first) {
        this(
                new SwapOption(first.option(), first.strike(), first.leg(), true),
                first.leg().fixings());
    }

    private Swaption first() {
        return new Swaption(terms.option(), terms.strike(), terms.leg());
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return terms.cashFlowsIfEntered(exercises.size() - 1, builder);
    }

    @Override
    public Expression intrinsic(int date, PayoffBuilder builder) {
        return terms.swapValue(date, date, builder);
    }

    @Override
    public Optional<Expression> deferred(int date, PayoffBuilder builder) {
        return Optional.of(terms.swapValue(date, date + 1, builder));
    }

    @Override
    public Expression surprise(int date, PayoffBuilder builder) {
        return builder.paid(intrinsic(date + 1, builder), exercises.get(date + 1))
                .minus(builder.paid(terms.swapValue(date, date + 1, builder), exercises.get(date)));
    }

    /** The shape of the curve: how far the rate just fixed, and the next one, are above the swap rate after them. */
    @Override
    public List<Expression> features(int date, PayoffBuilder builder) {
        int count = terms.leg().size();
        return IntStream.of(date, date + 1)
                .mapToObj(period -> period + 1 < count
                        ? rate(date, period, period + 1, builder).minus(rate(date, period + 1, count, builder))
                        : builder.constant(0))
                .toList();
    }

    /** The rate just fixed and the swap rate over the later periods (Jäckel, section 12.6). */
    @Override
    public List<Expression> boundaryAxes(int date, PayoffBuilder builder) {
        int count = terms.leg().size();
        return List.of(rate(date, date, date + 1, builder), rate(date, Math.min(date + 1, count - 1), count, builder));
    }

    private Expression rate(int date, int from, int to, PayoffBuilder builder) {
        return terms.leg().slice(from, to).levelParRate(exercises.get(date), builder);
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(first());
    }

    @Override
    public List<SwapOption> swapOptions() {
        return List.of(terms);
    }

    @Override
    public BermudanSwaption fixedAt(Today today) {
        return new BermudanSwaption(first().fixedAt(today));
    }

    @Override
    public BermudanSwaption aged(double years) {
        return new BermudanSwaption(first().aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
