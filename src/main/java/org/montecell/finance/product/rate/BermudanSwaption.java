package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.ExercisableProduct;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.expression.Expression;

/** The right to enter what is left of a swap, on any of several dates. */
public record BermudanSwaption(SwapOption terms) implements ExercisableProduct {
    @Override
    public Schedule exercises() {
        return terms.exercises();
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return terms.cashFlowsIfEntered(exercises().size() - 1, builder);
    }

    @Override
    public List<CashFlow> cashFlowsOnExercise(int date, PayoffBuilder builder) {
        return terms.cashFlowsOnEntering(date, builder);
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
        return builder.paid(intrinsic(date + 1, builder), exercises().get(date + 1))
                .minus(builder.paid(
                        terms.swapValue(date, date + 1, builder), exercises().get(date)));
    }

    /** The shape of the curve: how far the first period's rate, and the next one's, are above the swap rate after them. */
    @Override
    public List<Expression> features(int date, PayoffBuilder builder) {
        int count = terms.entered(date).fixed().size();
        return IntStream.of(0, 1)
                .mapToObj(period -> period + 1 < count
                        ? rate(date, period, period + 1, builder).minus(rate(date, period + 1, count, builder))
                        : builder.constant(0))
                .toList();
    }

    /** The first period's rate and the swap rate over the later ones (Jäckel, section 12.6). */
    @Override
    public List<Expression> boundaryAxes(int date, PayoffBuilder builder) {
        int count = terms.entered(date).fixed().size();
        return List.of(rate(date, 0, 1, builder), rate(date, Math.min(1, count - 1), count, builder));
    }

    private Expression rate(int date, int from, int to, PayoffBuilder builder) {
        return terms.entered(date).slice(from, to).levelParRate(exercises().get(date), builder);
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(new Swaption(terms.european()));
    }

    @Override
    public List<SwapOption> swapOptions() {
        return List.of(terms);
    }

    @Override
    public List<AccrualPeriod> accruals() {
        return terms.legs().accruals();
    }

    @Override
    public BermudanSwaption fixedAt(Today today) {
        return new BermudanSwaption(terms.fixedAt(today));
    }

    @Override
    public BermudanSwaption aged(double years) {
        return new BermudanSwaption(terms.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
