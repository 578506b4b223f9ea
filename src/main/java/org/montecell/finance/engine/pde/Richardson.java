package org.montecell.finance.engine.pde;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.montecell.finance.engine.sampling.Estimate;

/** Extrapolates a figure from three grids, each twice as fine as the last, whose error is of second order. */
public final class Richardson {
    /** The two extrapolations can agree by chance, so the error is at least this share of the last change. */
    private static final double LEAST_SHARE = 0.05;

    private Richardson() {}

    /** From the last three. The error is the change in the extrapolation. */
    public static <T> Estimate of(List<T> levels, ToDoubleFunction<T> figure) {
        return of(levels, figure, LEAST_SHARE);
    }

    /** For a figure that settles unevenly, as a slope does when an exercise boundary moves from node to node. */
    public static <T> Estimate ofUneven(List<T> levels, ToDoubleFunction<T> figure) {
        return of(levels, figure, 0.5);
    }

    private static <T> Estimate of(List<T> levels, ToDoubleFunction<T> figure, double leastShare) {
        double[] figures = levels.subList(levels.size() - 3, levels.size()).stream()
                .mapToDouble(figure)
                .toArray();
        double change = figures[2] - figures[1];
        double value = figures[2] + change / 3;
        double before = figures[1] + (figures[1] - figures[0]) / 3;
        return new Estimate(
                value, StrictMath.hypot(value - before, leastShare * change), Long.MAX_VALUE, Long.MAX_VALUE);
    }
}
