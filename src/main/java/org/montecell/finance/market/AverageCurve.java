package org.montecell.finance.market;

import java.util.Arrays;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Hermite;

/**
 * A quantity quoted as its average from today to each pillar, as a zero rate averages forward rates and an implied
 * variance averages forward variances. Its integral is interpolated. Before the first pillar and after the last, the
 * average stays at that pillar's.
 */
final class AverageCurve {
    private final Schedule pillars;
    private final double[] averages;

    /** The integral's slope at each pillar, or none for linear interpolation. */
    private final double[] slopes;

    AverageCurve(Schedule pillars, double[] averages, Interpolation interpolation) {
        if (pillars.size() == 0 || pillars.size() != averages.length) {
            throw new InvalidInputException("a curve has " + pillars.size() + " times and " + averages.length
                    + " values, but needs the same number of each, and at least one");
        }
        this.pillars = pillars;
        this.averages = averages.clone();
        slopes = interpolation == Interpolation.LINEAR || averages.length == 1 ? new double[0] : monotoneSlopes();
    }

    /** The origin is a node too, so that the slope at the first pillar respects the stretch before it. */
    private double[] monotoneSlopes() {
        int origin = pillars.get(0) > 0 ? 1 : 0;
        double[] times = new double[origin + averages.length];
        double[] integrals = new double[times.length];
        for (int i = 0; i < averages.length; i++) {
            times[origin + i] = pillars.get(i);
            integrals[origin + i] = averages[i] * pillars.get(i);
        }
        return Arrays.copyOfRange(Hermite.monotoneSlopes(times, integrals), origin, times.length);
    }

    Schedule pillars() {
        return pillars;
    }

    boolean isFlat() {
        return Arrays.stream(averages).allMatch(average -> average == averages[0]);
    }

    /** The average over [0, time], times the time. */
    double integral(double time) {
        int passed = pillars.countUpTo(time);
        if (passed == 0 || passed == pillars.size()) {
            return averages[Math.max(0, passed - 1)] * time;
        }
        double from = pillars.get(passed - 1);
        double width = pillars.get(passed) - from;
        double start = averages[passed - 1] * from;
        double end = averages[passed] * pillars.get(passed);
        double fraction = (time - from) / width;
        return slopes.length == 0
                ? start + (end - start) * fraction
                : Hermite.value(start, end, slopes[passed - 1] * width, slopes[passed] * width, fraction);
    }
}
