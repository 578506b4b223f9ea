package org.montecell.finance.market;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.math.kernel.VectorOps;

/** Volatility by the asset's price alone: linear between its prices, and constant beyond them. */
public final class VolSlice {
    /** Stands for 0 in a harmonic mean. */
    private static final double LEAST_VOL = 1e-9;

    /** Smoothing is phased in where it would change a volatility by between these fractions. */
    private static final double SMOOTH = 0.03;

    private static final double ROUGH = 0.06;
    private static final int MOST_PRICES = 2000;

    private final double[] prices;
    private final double[] vols;
    private final double[] slopes;

    /** It keeps the arrays. */
    VolSlice(double[] prices, double[] vols) {
        this.prices = prices;
        this.vols = vols;
        slopes = new double[vols.length];
        for (int j = 0; j + 1 < vols.length; j++) {
            slopes[j] = (vols[j + 1] - vols[j]) / (prices[j + 1] - prices[j]);
        }
    }

    /** The last price at or below one, or else the first. It has no branch to mispredict: a sign bit decides. */
    private int left(double price) {
        int left = 0;
        for (int span = prices.length; span > 1; span -= span / 2) {
            left += (span / 2) & ~(int) (Double.doubleToRawLongBits(price - prices[left + span / 2]) >> 63);
        }
        return left;
    }

    public long bytes() {
        return 100 + 3L * Double.BYTES * vols.length;
    }

    public double vol(double at) {
        double price = Math.max(at, prices[0]);
        int left = left(price);
        return vols[left] + slopes[left] * (price - prices[left]);
    }

    /** The arrays may be the same. */
    public void vols(double[] at, double[] out) {
        for (int i = 0; i < at.length; i++) {
            out[i] = vol(at[i]);
        }
    }

    double highest(double from, double to) {
        double highest = Math.max(vol(from), vol(to));
        for (int j = left(from) + 1; j <= left(to); j++) {
            highest = Math.max(highest, vols[j]);
        }
        return highest;
    }

    /** The largest size of its slope in the log price, between two prices. */
    double steepest(double from, double to) {
        double steepest = 0;
        for (int j = left(from); j <= left(to) && j + 1 < prices.length; j++) {
            steepest = Math.max(steepest, Math.abs(vols[j + 1] - vols[j]) / StrictMath.log(prices[j + 1] / prices[j]));
        }
        return steepest;
    }

    /** The harmonic mean of the variance between two prices. A path lingers where it is low, so that is what crossing feels. */
    public double effectiveVariance(double from, double to) {
        double sum = 0;
        double start = from;
        double startVol = Math.max(LEAST_VOL, vol(from));
        for (int j = from < prices[0] ? 0 : left(from) + 1; start < to; j++) {
            double end = j < prices.length ? Math.min(to, prices[j]) : to;
            double endVol = Math.max(LEAST_VOL, vol(end));
            sum += (end - start) / (startVol * endVol);
            start = end;
            startVol = endVol;
        }
        return to > from ? (to - from) / sum : startVol * startVol;
    }

    /** The slice as a step of so many years can resolve it. Empty if it has no feature narrower than a step's move. */
    public Optional<VolSlice> smoothedFor(double years) {
        double move = Math.min(0.1, Math.sqrt(years * VectorOps.dot(vols, vols) / vols.length));
        if (move == 0 || Arrays.stream(prices).allMatch(price -> resolved(price, move) == vol(price))) {
            return Optional.empty();
        }
        double from = prices[0] * (1 - 3 * move);
        double span = StrictMath.log(prices[prices.length - 1] * (1 + 4 * move) / from);
        int count = (int) Math.min(MOST_PRICES, Math.ceil(2 * span / move));
        double[] finer = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> from * StrictMath.exp(span * k / count))
                .toArray();
        return Optional.of(new VolSlice(
                finer, Arrays.stream(finer).map(price -> resolved(price, move)).toArray()));
    }

    private double resolved(double price, double move) {
        double inverse = 0;
        for (double reach : new double[] {0.5 * move, move, 2 * move}) {
            inverse += 1 / effectiveVariance(price * (1 - reach), price * (1 + reach));
        }
        double raw = vol(price);
        double smoothed = Math.sqrt(3 / inverse);
        double change = Math.abs(smoothed - raw) / Math.max(raw, smoothed);
        return change <= SMOOTH || smoothed < 2 * LEAST_VOL
                ? raw
                : raw + Math.min(1, (change - SMOOTH) / (ROUGH - SMOOTH)) * (smoothed - raw);
    }
}
