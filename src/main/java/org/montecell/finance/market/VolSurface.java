package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/** Local volatilities on a grid of times and asset prices: bilinear inside it, and constant beyond its edges. */
public final class VolSurface {
    private final Schedule times;
    private final double[] prices;
    private final double[][] vols;
    private final VolSlice[] slices;

    /** There is a row of {@code vols} for each time, and a column for each price. */
    public VolSurface(Schedule times, double[] prices, double[][] vols) {
        this.times = times;
        this.prices = prices.clone();
        this.vols = Matrices.copy(vols);
        if (times.size() == 0
                || prices.length == 0
                || vols.length != times.size()
                || Arrays.stream(vols).anyMatch(row -> row.length != prices.length)) {
            throw new InvalidInputException("surface needs a volatility for each time and price, and at least one");
        }
        for (int j = 0; j < prices.length; j++) {
            Require.that(
                    prices[j] > (j == 0 ? 0 : prices[j - 1]),
                    "a price in surface",
                    prices[j],
                    "be positive and above the one before");
        }
        Arrays.stream(vols)
                .flatMapToDouble(Arrays::stream)
                .forEach(vol -> Require.nonNegative("a volatility in surface", vol));
        slices = Arrays.stream(this.vols)
                .map(row -> new VolSlice(this.prices, row))
                .toArray(VolSlice[]::new);
    }

    public double vol(double time, double price) {
        return new VolSlice(prices, row(time)).vol(price);
    }

    /** At each of its prices, the root-mean-square over a stretch of time, so that no brief change is missed. */
    public VolSlice over(double from, double to) {
        double[] squares = new double[prices.length];
        double start = from;
        for (int next = times.countUpTo(from); start < to; next++) {
            double end = next < times.size() ? Math.min(to, times.get(next)) : to;
            double[] first = row(start);
            double[] last = row(end);
            for (int j = 0; j < squares.length; j++) {
                squares[j] += (end - start)
                        / (to - from)
                        * (first[j] * last[j] + (last[j] - first[j]) * (last[j] - first[j]) / 3);
            }
            start = end;
        }
        VectorOps.sqrt(squares, squares);
        return new VolSlice(prices, squares);
    }

    /** The highest volatility up to a time, between two prices. */
    public double highestVol(double time, double from, double to) {
        return slicesTo(time)
                .mapToDouble(slice -> slice.highest(from, to))
                .max()
                .orElseThrow();
    }

    /** The largest size of the volatility's slope in the log price, up to a time and between two prices. */
    public double steepestSlope(double time, double from, double to) {
        return slicesTo(time)
                .mapToDouble(slice -> slice.steepest(from, to))
                .max()
                .orElseThrow();
    }

    private Stream<VolSlice> slicesTo(double time) {
        return Stream.concat(
                Arrays.stream(slices, 0, times.countUpTo(time)), Stream.of(new VolSlice(prices, row(time))));
    }

    public Schedule times() {
        return times;
    }

    /** The volatilities, time by time. */
    public List<Double> numbers() {
        return Arrays.stream(vols).flatMapToDouble(Arrays::stream).boxed().toList();
    }

    /** With an amount added to one of the {@link #numbers}, or else to all. */
    public VolSurface shifted(OptionalInt item, double amount) {
        double[] moved = Pillars.shifted(Pillars.array(numbers()), item, amount);
        return new VolSurface(
                times,
                prices,
                IntStream.range(0, vols.length)
                        .mapToObj(row -> Arrays.copyOfRange(moved, row * prices.length, (row + 1) * prices.length))
                        .toArray(double[][]::new));
    }

    private double[] row(double time) {
        int passed = times.countUpTo(time);
        if (passed == 0 || passed == times.size()) {
            return vols[Math.max(0, passed - 1)];
        }
        double[] row = vols[passed - 1].clone();
        VectorOps.addScaledDifference(
                row,
                (time - times.get(passed - 1)) / (times.get(passed) - times.get(passed - 1)),
                vols[passed],
                vols[passed - 1]);
        return row;
    }
}
