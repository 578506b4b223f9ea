package org.montecell.math.kernel;

/** Finds the rare lanes that a vectorised formula does not cover. A kernel marks them with the sign of a number. */
final class Signs {
    private Signs() {}

    /** Lists those of the first {@code n} lanes whose sign bit is set, and returns their count. One branch passes four lanes. */
    static int findNegative(double[] x, int[] lanes, int n) {
        int count = 0;
        int first = 0;
        for (; first < n - 3; first += 4) {
            if ((bits(x[first]) | bits(x[first + 1]) | bits(x[first + 2]) | bits(x[first + 3])) < 0) {
                count = append(x, first, lanes, count);
                count = append(x, first + 1, lanes, count);
                count = append(x, first + 2, lanes, count);
                count = append(x, first + 3, lanes, count);
            }
        }
        for (; first < n; first++) {
            count = append(x, first, lanes, count);
        }
        return count;
    }

    private static int append(double[] x, int lane, int[] lanes, int count) {
        lanes[count] = lane;
        return count + (int) (bits(x[lane]) >>> 63);
    }

    private static long bits(double x) {
        return Double.doubleToRawLongBits(x);
    }
}
