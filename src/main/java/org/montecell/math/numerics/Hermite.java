package org.montecell.math.numerics;

import java.util.stream.IntStream;

/** Cubic interpolation from values and slopes. */
public final class Hermite {
    private Hermite() {}

    /** The cubic at fraction t of an interval. The slopes are per whole interval. */
    public static double value(double start, double end, double startSlope, double endSlope, double t) {
        double rise = end - start;
        return start
                + t
                        * (startSlope
                                + t * (3 * rise - 2 * startSlope - endSlope + t * (startSlope + endSlope - 2 * rise)));
    }

    /** Slopes that keep the interpolant as monotone as the data (Fritsch and Butland, 1984). The ends take their secants. */
    public static double[] monotoneSlopes(double[] x, double[] y) {
        int last = x.length - 1;
        double[] secants = IntStream.range(0, last)
                .mapToDouble(i -> (y[i + 1] - y[i]) / (x[i + 1] - x[i]))
                .toArray();
        double[] slopes = new double[x.length];
        slopes[0] = secants[0];
        slopes[last] = secants[last - 1];
        for (int i = 1; i < last; i++) {
            double weight = (1 + (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1])) / 3;
            slopes[i] = secants[i - 1] * secants[i] > 0 ? 1 / (weight / secants[i - 1] + (1 - weight) / secants[i]) : 0;
        }
        return slopes;
    }
}
