package org.montecell.finance.engine.pde;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.InvalidInputException;

/**
 * Nested grids of times, with every date of the product and every break of the model on them. Each level halves every step.
 *
 * @param counts the coarsest grid's steps up to each date, which stay as they are when the dates move
 * @param isGraded whether the steps are even in the root of the time to expiry, as an exercise boundary moves
 */
record TimeSteps(List<Integer> counts, boolean isGraded) {
    /** On the coarsest grid, for a product with one date. */
    private static final int STEPS = 16;

    TimeSteps {
        counts = List.copyOf(counts);
    }

    /** Each date may leave a kink, so a short period has more than its share. */
    static TimeSteps of(Schedule dates, double leastPerYear, boolean isGraded) {
        return new TimeSteps(
                IntStream.range(0, dates.size())
                        .mapToDouble(date -> dates.get(date) - (date == 0 ? 0 : dates.get(date - 1)))
                        .map(length -> Math.max(STEPS * Math.sqrt(length / dates.last()), leastPerYear * length))
                        .mapToObj(count -> (int) Math.max(2, Math.ceil(count - 1e-9)))
                        .toList(),
                isGraded);
    }

    /** On the coarsest grid, before the breaks. */
    double total() {
        return counts.stream().mapToDouble(count -> count).reduce(0, Double::sum);
    }

    /** Today, and the end of each step. */
    double[] times(Schedule dates, Schedule breaks, int level) {
        if (dates.size() != counts.size()) {
            throw new InvalidInputException("two of the product's dates are too close together to be bumped");
        }
        double expiry = dates.last();
        DoubleStream.Builder coarse = DoubleStream.builder().add(0);
        for (int date = 0; date < dates.size(); date++) {
            divide(date == 0 ? 0 : dates.get(date - 1), dates.get(date), counts.get(date), expiry, coarse);
        }
        double[] ends = DoubleStream.concat(
                        coarse.build(), Arrays.stream(breaks.toArray()).filter(time -> time < expiry))
                .sorted()
                .distinct()
                .toArray();
        DoubleStream.Builder fine = DoubleStream.builder().add(0);
        for (int step = 1; step < ends.length; step++) {
            // A break that all but meets a date leaves a sliver, whose parts would be lost in rounding.
            divide(
                    ends[step - 1],
                    ends[step],
                    ends[step] - ends[step - 1] < 1e-9 * expiry ? 1 : 1 << level,
                    expiry,
                    fine);
        }
        return fine.build().toArray();
    }

    private void divide(double from, double to, int parts, double expiry, DoubleStream.Builder ends) {
        for (int part = 1; part < parts; part++) {
            double share = (double) part / parts;
            double root = Math.sqrt(expiry - from) * (1 - share) + Math.sqrt(expiry - to) * share;
            ends.add(isGraded ? expiry - root * root : from + (to - from) * share);
        }
        ends.add(to);
    }
}
