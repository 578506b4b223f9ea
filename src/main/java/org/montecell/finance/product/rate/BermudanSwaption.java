package org.montecell.finance.product.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.Exercisable;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Expression;

/** The right to enter what is left of the swap at any of its resets. */
public record BermudanSwaption(Swaption first) implements Exercisable {
    @Override
    public Schedule exercises() {
        return Schedule.of(
                "exercises",
                Arrays.copyOf(first.periods().dates().toArray(), first.periods().count()));
    }

    @Override
    public Expression intrinsic(int date, PayoffBuilder builder) {
        return first.swapValue(date, date, builder);
    }

    @Override
    public Optional<Expression> deferred(int date, PayoffBuilder builder) {
        return Optional.of(first.swapValue(date, date + 1, builder));
    }

    @Override
    public Expression surprise(int date, PayoffBuilder builder) {
        Schedule resets = first.periods().dates();
        return builder.paid(intrinsic(date + 1, builder), resets.get(date + 1))
                .minus(builder.paid(first.swapValue(date, date + 1, builder), resets.get(date)));
    }

    /** The shape of the curve: how far the rate just fixed, and the next one, are above the swap rate after them. */
    @Override
    public List<Expression> features(int date, PayoffBuilder builder) {
        int count = first.periods().count();
        return IntStream.of(date, date + 1)
                .mapToObj(period -> period + 1 < count
                        ? rate(date, period, period + 1, builder).minus(rate(date, period + 1, count, builder))
                        : builder.constant(0))
                .toList();
    }

    /** The rate just fixed and the swap rate over the later periods (Jäckel, section 12.6). */
    @Override
    public List<Expression> boundaryAxes(int date, PayoffBuilder builder) {
        int count = first.periods().count();
        return List.of(rate(date, date, date + 1, builder), rate(date, Math.min(date + 1, count - 1), count, builder));
    }

    /** The par rate on a date over the periods from one up to another, whatever their notionals. */
    private Expression rate(int date, int from, int to, PayoffBuilder builder) {
        Periods level = first.periods().withUnitNotionals();
        double time = level.dates().get(date);
        return level.floatingLeg(time, from, to, builder).over(level.annuity(time, from, to, builder));
    }

    @Override
    public double expiry() {
        return exercises().last();
    }

    @Override
    public BermudanSwaption fixedAt(Today today) {
        return new BermudanSwaption(first.fixedAt(today));
    }

    @Override
    public BermudanSwaption aged(double years) {
        return new BermudanSwaption(first.aged(years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
