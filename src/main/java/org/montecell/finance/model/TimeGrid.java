package org.montecell.finance.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** The future dates that must be reached, and equal steps from each to the next. */
public final class TimeGrid {
    private final Schedule dates;
    private final int[] counts;
    private final Schedule steps;

    private TimeGrid(Schedule dates, int[] counts) {
        this.dates = dates;
        this.counts = counts;
        DoubleStream.Builder ends = DoubleStream.builder();
        for (int date = 0; date < counts.length; date++) {
            double from = date == 0 ? 0 : dates.get(date - 1);
            for (int step = 1; step < counts[date]; step++) {
                ends.add(from + (dates.get(date) - from) * step / counts[date]);
            }
            ends.add(dates.get(date));
        }
        steps = Schedule.of("the simulation", ends.build().toArray());
    }

    private TimeGrid(Schedule dates, int[] counts, Schedule steps) {
        this.dates = dates;
        this.counts = counts;
        this.steps = steps;
    }

    /** As many steps, with the end beside each of these times moved onto it, unless that end is a date or has been moved. */
    public TimeGrid through(Schedule times) {
        if (times.size() == 0) {
            return this;
        }
        double[] ends = steps.toArray();
        for (double time : times.toArray()) {
            int found = Arrays.binarySearch(ends, time);
            int after = -found - 1;
            if (found < 0) {
                IntStream.of(after - 1, after)
                        .filter(end -> end >= 0
                                && end < ends.length
                                && !dates.contains(ends[end])
                                && !times.contains(ends[end]))
                        .findFirst()
                        .ifPresent(end -> ends[end] = time);
            }
        }
        return new TimeGrid(dates, counts, Schedule.of("the simulation", ends));
    }

    /** The distinct times after today, in order. */
    public static Schedule futureDates(DoubleStream times) {
        return Schedule.of(
                "the product",
                times.filter(time -> time > 0).sorted().distinct().toArray());
    }

    /** Steps no longer than 1/stepsPerYear. */
    public static TimeGrid of(Schedule dates, double stepsPerYear) {
        if (!(dates.last() * stepsPerYear <= Schedule.MAX_DATES)) {
            throw new InvalidInputException("the simulation needs " + Decimals.rounded(dates.last() * stepsPerYear, 6)
                    + " steps, but the limit is " + Decimals.grouped(Schedule.MAX_DATES)
                    + ". Set steps_per_year lower");
        }
        return new TimeGrid(
                dates,
                IntStream.range(0, dates.size())
                        .map(date -> (int) Math.max(
                                1,
                                Math.ceil((dates.get(date) - (date == 0 ? 0 : dates.get(date - 1))) * stepsPerYear
                                        - 1e-9)))
                        .toArray());
    }

    /** So many steps in all, or one to each date if that is more. Each further step goes where the steps are longest. */
    public static TimeGrid withSteps(Schedule dates, int steps) {
        int[] counts = IntStream.range(0, dates.size()).map(date -> 1).toArray();
        for (int spare = steps - counts.length; spare > 0 && counts.length > 0; spare--) {
            counts[
                    IntStream.range(0, counts.length)
                            .boxed()
                            .max(Comparator.comparingDouble(
                                    date -> (dates.get(date) - (date == 0 ? 0 : dates.get(date - 1))) / counts[date]))
                            .orElseThrow()]++;
        }
        return new TimeGrid(dates, counts);
    }

    /** The same numbers of steps between dates that have moved. */
    public TimeGrid movedTo(Schedule moved) {
        if (moved.size() != counts.length) {
            throw new InvalidInputException("two of the product's dates are too close together to be bumped");
        }
        return new TimeGrid(moved, counts);
    }

    /** The grid with one step fewer before its first date, or a second where it has only one. */
    public TimeGrid withOtherParity() {
        int[] other = counts.clone();
        if (other.length > 0) {
            other[0] += other[0] > 1 ? -1 : 1;
        }
        return new TimeGrid(dates, other);
    }

    /** The grid with each step cut into equal parts. */
    public TimeGrid refined(int parts) {
        Require.that(
                (double) size() * parts <= Schedule.MAX_DATES,
                "the number of steps",
                (double) size() * parts,
                "be within the limit of " + Decimals.grouped(Schedule.MAX_DATES));
        return new TimeGrid(
                dates,
                Arrays.stream(counts)
                        .map(count -> Math.multiplyExact(count, parts))
                        .toArray());
    }

    /** The grid with about so many steps taken as one, but still with a step to each date. */
    public TimeGrid coarsened(int parts) {
        return new TimeGrid(
                dates,
                Arrays.stream(counts).map(count -> (count + parts - 1) / parts).toArray());
    }

    /** The length of the step in which a random moment falls, to which a first-order bias is proportional. */
    public double typicalStep() {
        return Arrays.stream(perStep((from, to) -> (to - from) * (to - from))).reduce(0, Double::sum) / dates.last();
    }

    public Schedule dates() {
        return dates;
    }

    /** The times at which the steps end. */
    public Schedule steps() {
        return steps;
    }

    public int size() {
        return steps.size();
    }

    /** The time after so many steps: 0 is today. It is also when step number {@code taken}, from 0, starts. */
    public double time(int taken) {
        return taken == 0 ? 0 : steps.get(taken - 1);
    }

    /** The length of a step, counted from 0. */
    public double length(int step) {
        return steps.get(step) - time(step);
    }

    /** A quantity for each step, from its start and end. */
    public double[] perStep(DoubleBinaryOperator quantity) {
        return IntStream.range(0, size())
                .mapToDouble(step -> quantity.applyAsDouble(time(step), time(step + 1)))
                .toArray();
    }

    /** Something costly that depends on a step's length alone. Steps equal to within rounding share it. */
    public <T> List<T> perLength(DoubleFunction<T> make) {
        Map<Float, T> made = new HashMap<>();
        return IntStream.range(0, size())
                .mapToObj(step -> made.computeIfAbsent((float) length(step), key -> {
                    if (made.size() == 2000) {
                        throw new InvalidInputException(
                                "the steps have more than this model's limit of 2,000 different lengths");
                    }
                    return make.apply(length(step));
                }))
                .toList();
    }
}
