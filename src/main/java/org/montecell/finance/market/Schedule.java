package org.montecell.finance.market;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Times in years from today: not negative, strictly increasing, perhaps none. Immutable. */
public final class Schedule {
    /** Far beyond any contract, and small enough for a bundle of paths to fit in memory. */
    public static final int MAX_DATES = 100_000;

    /** Times this close, in years, differ by rounding only. It is 0.03 seconds, and allows for ten decimals. */
    private static final double ROUNDING = 1e-9;

    private final double[] times;

    private final int hash;

    private Schedule(double[] times) {
        this.times = times;
        hash = Arrays.hashCode(times);
    }

    /** The given times. {@code name} is what a refusal calls them. */
    public static Schedule of(String name, double... times) {
        requireFewEnough(name, times.length);
        double[] copy = new double[times.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Require.nonNegative("a time in " + name, times[i]) + 0.0; // -0 becomes 0
            if (i > 0 && copy[i] <= copy[i - 1]) {
                throw new InvalidInputException(name + " has time " + Decimals.exact(copy[i]) + " after "
                        + Decimals.exact(copy[i - 1]) + ", but times must increase");
            }
        }
        return new Schedule(copy);
    }

    /** The times end·k/count for k = 1 to count. If the end is today, they are the one time 0. */
    public static Schedule evenly(String name, long count, double end) {
        requireFewEnough(name, count);
        double[] times = IntStream.rangeClosed(1, (int) count)
                .mapToDouble(k -> k == count ? end : end * k / count)
                .distinct()
                .toArray();
        return of(name, times);
    }

    /** The target, if the time differs from it by rounding only, and otherwise the time. */
    public static double snapped(double time, double target) {
        return Math.abs(time - target) <= ROUNDING ? target : time;
    }

    private static void requireFewEnough(String name, long count) {
        if (count > MAX_DATES) {
            throw new InvalidInputException(name + " has " + Decimals.grouped(count) + " dates, but the limit is "
                    + Decimals.grouped(MAX_DATES));
        }
    }

    /** This schedule, if it has a date. */
    public Schedule requireSome(String name) {
        if (times.length == 0) {
            throw new InvalidInputException(name + " has no dates, but needs at least one");
        }
        return this;
    }

    public void requireEndBy(String name, double expiry) {
        Require.that(
                last() <= expiry, "the last time in " + name, last(), "not be after expiry, " + Decimals.exact(expiry));
    }

    public int size() {
        return times.length;
    }

    public double get(int index) {
        return times[index];
    }

    /** The last time, or 0 if there is none. */
    public double last() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** The number of times at or before {@code time}. */
    public int countUpTo(double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The date that differs from the time by rounding only, or else the time. */
    public double snap(double time) {
        int passed = countUpTo(time);
        return Arrays.stream(times, Math.max(0, passed - 1), Math.min(times.length, passed + 1))
                .filter(date -> snapped(time, date) == date)
                .findFirst()
                .orElse(time);
    }

    public boolean contains(double time) {
        return Arrays.binarySearch(times, time + 0.0) >= 0;
    }

    public double[] toArray() {
        return times.clone();
    }

    /** The dates after today. */
    public Schedule future() {
        return new Schedule(Arrays.copyOfRange(times, countUpTo(0), times.length));
    }

    /** The same dates seen {@code years} later, which must be before the first future one. Today stays today. */
    public Schedule aged(double years) {
        return of("dates", Arrays.stream(times).map(time -> aged(time, years)).toArray());
    }

    /** One date, aged as a schedule's dates are. */
    public static double aged(double time, double years) {
        return time == 0 ? 0 : time - years;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that && Arrays.equals(times, that.times);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(times);
    }
}
