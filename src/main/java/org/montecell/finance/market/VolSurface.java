package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/** Local volatilities on a grid of times and asset prices: bilinear inside it, and constant beyond its edges. */
public final class VolSurface {
    private final Schedule times;
    private final double[] prices;
    private final double[][] vols;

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
    }

    public double vol(double time, double price) {
        double[] vol = new double[1];
        vols(time, new double[] {price}, vol);
        return vol[0];
    }

    /** The volatility at one time for each of the prices. */
    public void vols(double time, double[] at, double[] out) {
        double[] row = row(time);
        double[] slopes = new double[row.length];
        for (int j = 0; j + 1 < row.length; j++) {
            slopes[j] = (row[j + 1] - row[j]) / (prices[j + 1] - prices[j]);
        }
        for (int i = 0; i < at.length; i++) {
            double price = Math.max(at[i], prices[0]);
            int left = left(price);
            out[i] = row[left] + slopes[left] * (price - prices[left]);
        }
    }

    /** The highest volatility up to a time, between two prices. */
    public double highestVol(double time, double from, double to) {
        double highest = 0;
        for (int row = 0; row <= Math.min(times.countUpTo(time), vols.length - 1); row++) {
            double[] slice = times.get(row) > time ? row(time) : vols[row];
            highest = Math.max(highest, Math.max(interpolated(slice, from), interpolated(slice, to)));
            for (int j = left(from) + 1; j <= left(to); j++) {
                highest = Math.max(highest, slice[j]);
            }
        }
        return highest;
    }

    /** The largest size of the volatility's slope in the log price, up to a time and between two prices. */
    public double steepestSlope(double time, double from, double to) {
        double steepest = 0;
        for (int row = 0; row <= Math.min(times.countUpTo(time), vols.length - 1); row++) {
            double[] slice = times.get(row) > time ? row(time) : vols[row];
            for (int j = left(from); j <= left(to) && j + 1 < prices.length; j++) {
                steepest = Math.max(
                        steepest, Math.abs(slice[j + 1] - slice[j]) / StrictMath.log(prices[j + 1] / prices[j]));
            }
        }
        return steepest;
    }

    private double interpolated(double[] slice, double price) {
        int left = left(price);
        return left + 1 == slice.length || price <= prices[0]
                ? slice[left]
                : slice[left]
                        + (slice[left + 1] - slice[left]) * (price - prices[left]) / (prices[left + 1] - prices[left]);
    }

    /** The last column at or below a price, or else the first. It has no branch to mispredict: a sign bit decides. */
    private int left(double price) {
        int left = 0;
        for (int span = prices.length; span > 1; span -= span / 2) {
            left += (span / 2) & ~(int) (Double.doubleToRawLongBits(price - prices[left + span / 2]) >> 63);
        }
        return left;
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
