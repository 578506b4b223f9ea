package org.montecell.finance.engine.pde;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.Trigger;
import org.montecell.math.expression.Expression;

/**
 * What one backward sweep values: payments and a right of exercise, which all end at a barrier.
 *
 * @param exercises what exercise pays on each date, or at any time if {@code isAmerican}
 * @param rebate paid on reaching a barrier
 */
record Claim(
        List<Amount> payments,
        List<Amount> exercises,
        boolean isAmerican,
        List<BarrierLevel> barriers,
        double rebate,
        double expiry) {

    /** Claims that add up to a product. One with a trigger is what it turns into, plus a knock-out on the difference. */
    static List<Claim> of(Model model, Product product) {
        double expiry = product.expiry();
        if (product.earlyExercise().isPresent()) {
            EarlyExercise right = product.earlyExercise().get();
            List<Amount> exercises = IntStream.range(
                            0, right.isContinuous() ? 1 : right.exercises().size())
                    .mapToObj(date -> {
                        PayoffBuilder builder = Valuation.builder(model);
                        return new Amount(
                                right.intrinsic(date, builder),
                                right.exercises().get(date),
                                builder);
                    })
                    .toList();
            return List.of(new Claim(List.of(), exercises, right.isContinuous(), List.of(), 0, expiry));
        }
        if (product.trigger().isEmpty()) {
            return List.of(new Claim(payments(model, product, 1), List.of(), false, List.of(), 0, expiry));
        }
        Trigger<Product> trigger = product.trigger().get();
        List<Amount> difference = Stream.concat(
                        payments(model, trigger.untouched(), 1).stream(),
                        trigger.touched().stream().flatMap(touched -> payments(model, touched, -1).stream()))
                .toList();
        return Stream.concat(
                        Stream.of(
                                new Claim(difference, List.of(), false, trigger.levels(), trigger.paidAtHit(), expiry)),
                        trigger.touched().stream().flatMap(touched -> of(model, touched).stream()))
                .toList();
    }

    /** The value is a sum of amounts times deflators, so each date's amount is its slope in that date's deflator. */
    private static List<Amount> payments(Model model, Product product, double sign) {
        PayoffBuilder builder = Valuation.builder(model);
        Expression shortest = product.presentValue(builder);
        // A value that today's curves settle is one number, and would not move with the grid's state.
        Expression value = builder.observations().all().equals(List.of(new Observable.Deflator(0)))
                ? builder.presentValue(product.cashFlows(builder))
                : shortest;
        List<Observable> deflators = builder.observations().all().stream()
                .filter(Observable.Deflator.class::isInstance)
                .toList();
        List<Expression> amounts =
                value.gradient(deflators.stream().map(builder::observe).toList());
        return IntStream.range(0, amounts.size())
                .mapToObj(i -> {
                    double paid = deflators.get(i).time();
                    Amount amount = new Amount(amounts.get(i).times(sign), paid, builder);
                    return amount.time() == paid
                            ? amount
                            : new Amount(
                                    amounts.get(i).times(sign).times(builder.bond(amount.time(), paid)), paid, builder);
                })
                .toList();
    }

    Stream<Amount> amounts() {
        return Stream.concat(payments.stream(), exercises.stream());
    }

    /** The times at which something happens. */
    DoubleStream dates() {
        return Stream.of(
                        amounts().mapToDouble(Amount::time),
                        DoubleStream.of(expiry),
                        barriers.stream()
                                .flatMap(barrier -> barrier.dates().stream())
                                .flatMapToDouble(dates -> Arrays.stream(dates.toArray())))
                .flatMapToDouble(some -> some);
    }
}
