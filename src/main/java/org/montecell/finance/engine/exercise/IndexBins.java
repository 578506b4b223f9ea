package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Moments;

/**
 * Some training paths on one date, sorted into bins by their exercise index. The bins are finest around a centre, where
 * the boundary is expected, and the outermost reach to infinity.
 */
final class IndexBins {
    private static final int BINS = 1024;

    /** A cell is some neighbouring bins, which together hold enough paths for a small regression. */
    private static final int FEWEST_IN_CELL = 256;

    private static final int MOST_CELLS = 96;

    /** A second boundary must gain this many standard errors. */
    private static final double SIGNIFICANT = 4;

    /** The best levels between which to exercise, and what exercising there gains over all the paths. */
    record Interval(double low, double high, double gain) {}

    private final DateSample sample;
    private final int first;
    private final double centre;
    private final double scale;
    private final short[] binOf;

    /** The cell of each bin, and the number of paths in each cell. */
    private final int[] cellOf = new int[BINS];

    private final int[] sizes;

    /** {@code index} is that of the paths from {@code first} on. An infinite {@code expected} stands for their mean. */
    IndexBins(DateSample sample, int first, double[] index, double expected) {
        this.sample = sample;
        this.first = first;
        Moments moments = Moments.of(index, index.length);
        double spread = Math.sqrt(moments.squaredDeviations() / index.length);
        centre = Math.abs(expected - moments.mean()) < 3 * spread ? expected : moments.mean();
        scale = spread / 2 + 1e-6 * Math.abs(centre) + Double.MIN_NORMAL;
        binOf = new short[index.length];
        for (int i = 0; i < index.length; i++) {
            binOf[i] = (short) bin(index[i]);
        }
        sizes = formCells();
    }

    private int bin(double index) {
        double gap = index - centre;
        return Math.min(BINS - 1, (int) (gap / (Math.abs(gap) + scale) * (BINS / 2) + (BINS / 2)));
    }

    private double lowerEdge(int bin) {
        double position = 2.0 * bin / BINS - 1;
        return centre + scale * position / (1 - Math.abs(position));
    }

    /**
     * Takes the result of a delta hedge to the next date out of each path's deflated cash, which leaves its expectation
     * as it was and most of its noise gone (Potters, Bouchaud and Sestovic 2001). A path's hedge ratio is fitted to its
     * neighbours without it, since its own move would bias the result.
     */
    void hedge(double[] cash) {
        double[] sums = new double[4 * sizes.length];
        float[] surprise = sample.surprise();
        double[] excess = new double[cash.length];
        for (int i = 0; i < cash.length; i++) {
            int cell = 4 * cellOf[binOf[i]];
            double move = surprise[first + i];
            excess[i] = cash[i] - VectorOps.step(sample.intrinsic()[first + i]) * sample.payment(first + i);
            sums[cell] += excess[i];
            sums[cell + 1] += move;
            sums[cell + 2] += move * excess[i];
            sums[cell + 3] += move * move;
        }
        for (int cell = 0; cell < sums.length; cell += 4) {
            sums[cell] /= Math.max(1, sizes[cell / 4]);
            sums[cell + 2] -= sums[cell] * sums[cell + 1];
        }
        for (int i = 0; i < cash.length; i++) {
            int cell = 4 * cellOf[binOf[i]];
            double move = surprise[first + i];
            double ratio = (sums[cell + 2] - move * (excess[i] - sums[cell]))
                    / (Math.abs(sums[cell + 3] - move * move) + 1e-200);
            cash[i] -= Math.max(0.0, Math.min(1.0, ratio)) * move;
        }
    }

    private int[] formCells() {
        int[] counts = new int[BINS];
        for (short bin : binOf) {
            counts[bin]++;
        }
        int size = Math.max(FEWEST_IN_CELL, binOf.length / MOST_CELLS);
        int[] held = new int[MOST_CELLS + 2];
        int cell = 0;
        int left = binOf.length;
        for (int bin = 0; bin < BINS; bin++) {
            cell += held[cell] >= size && 2 * left >= size ? 1 : 0;
            cellOf[bin] = cell;
            held[cell] += counts[bin];
            left -= counts[bin];
        }
        return Arrays.copyOf(held, cell + 1);
    }

    /** The paths of so many neighbouring cells at a time, counted from {@code first}. */
    List<int[]> strips(int cells) {
        int count = Math.max(1, sizes.length / cells);
        int[] lengths = new int[count];
        IntStream.range(0, sizes.length).forEach(cell -> lengths[cell * count / sizes.length] += sizes[cell]);
        int[][] strips = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
        int[] stripOf =
                Arrays.stream(cellOf).map(cell -> cell * count / sizes.length).toArray();
        int[] filled = new int[count];
        for (int i = 0; i < binOf.length; i++) {
            int strip = stripOf[binOf[i]];
            strips[strip][filled[strip]++] = i;
        }
        return List.of(strips);
    }

    /** Where exercise gains most over this cash from waiting. It assumes nothing of how the gain varies. */
    Optional<Interval> best(double[] cash) {
        double[] gains = new double[BINS + 1];
        double[] squares = new double[BINS + 1];
        for (int i = 0; i < cash.length; i++) {
            double gain = VectorOps.step(sample.signedDeflator()[first + i]) * (sample.payment(first + i) - cash[i]);
            gains[binOf[i]] += gain;
            squares[binOf[i]] += gain * gain;
        }
        // From here on, each is the total from its bin up.
        int start = BINS;
        int weakest = BINS;
        int low = BINS;
        int high = BINS;
        for (int bin = BINS - 1; bin >= 0; bin--) {
            gains[bin] += gains[bin + 1];
            squares[bin] += squares[bin + 1];
            start = gains[bin] > gains[start] ? bin : start;
            if (gains[bin] - gains[weakest] > gains[low] - gains[high]) {
                low = bin;
                high = weakest;
            }
            weakest = gains[bin] < gains[weakest] ? bin : weakest;
        }
        if (-gains[high] <= SIGNIFICANT * Math.sqrt(squares[high])) {
            low = start;
            high = BINS;
        }
        return low == BINS
                ? Optional.empty()
                : Optional.of(new Interval(
                        boundary(low, squares),
                        high == BINS ? Double.POSITIVE_INFINITY : boundary(high, squares),
                        gains[low] - gains[high]));
    }

    /** Halfway across any empty bins below this one, or at minus infinity if all are empty. */
    private double boundary(int bin, double[] squaresAbove) {
        int below = bin;
        while (below > 0 && squaresAbove[below - 1] == squaresAbove[bin]) {
            below--;
        }
        return below == 0 ? Double.NEGATIVE_INFINITY : (lowerEdge(below) + lowerEdge(bin)) / 2;
    }

    /** About the standard deviation of the next move in the intrinsic value, over a sample of the paths. */
    double typicalMove() {
        int stride = Math.max(1, binOf.length / 2048);
        double sum = 0;
        for (int i = 0; i < binOf.length; i += stride) {
            sum += Math.abs(sample.surprise()[first + i] / sample.signedDeflator()[first + i]);
        }
        return Math.sqrt(Math.PI / 2) * sum * stride / binOf.length;
    }
}
