package org.montecell.market;

import java.util.List;
import org.montecell.numerics.InvalidInputException;

/**
 * A quantity quoted as its average from today to each pillar, as a zero rate averages forward rates and an implied
 * variance averages forward variances. Its integral is linear between pillars. Before the first pillar and after the
 * last, the average stays at that pillar's.
 */
record AverageCurve(Schedule pillars, List<Double> averages) {
    AverageCurve {
        averages = List.copyOf(averages);
        if (pillars.size() == 0 || pillars.size() != averages.size()) {
            throw new InvalidInputException("a curve has " + pillars.size() + " times and " + averages.size()
                    + " values, but needs the same number of each, and at least one");
        }
    }

    /** The average over [0, time], times the time. */
    double integral(double time) {
        int passed = pillars.countUpTo(time);
        if (passed == 0 || passed == pillars.size()) {
            return averages.get(Math.max(0, passed - 1)) * time;
        }
        double from = pillars.get(passed - 1);
        double to = pillars.get(passed);
        double start = averages.get(passed - 1) * from;
        return start + (averages.get(passed) * to - start) * ((time - from) / (to - from));
    }
}
