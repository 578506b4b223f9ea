package org.montecell.finance.engine.multilevel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.math.linear.LeastSquares;

/**
 * What a multilevel run found.
 *
 * @param price its standard error is the sampling error alone
 * @param bias an estimate of the size of what finer levels would add
 * @param scheme that of the finest level
 */
public record MultilevelResult(Estimate price, double bias, String scheme, List<Level> levels) {
    public MultilevelResult {
        levels = List.copyOf(levels);
    }

    /**
     * One correction.
     *
     * @param depth how many refinements it is from the coarsest
     * @param modes 0 for a model that has none
     * @param cost normal draws stepped through for each sample
     */
    public record Level(int depth, int steps, int modes, double mean, double variance, double cost, long samples) {}

    /** The powers of 2 by which the corrections' mean falls with each refinement. */
    public double weakRate() {
        return -growth(levels, Level::mean);
    }

    public double varianceRate() {
        return -growth(levels, Level::variance);
    }

    public double costRate() {
        return growth(levels, Level::cost);
    }

    /** The total cost, in normal draws stepped through. */
    public double cost() {
        return levels.stream()
                .mapToDouble(level -> level.cost() * (double) level.samples())
                .reduce(0, Double::sum);
    }

    /** The size of the sum of a figure over the levels at one depth. */
    static double atDepth(List<Level> levels, int depth, ToDoubleFunction<Level> figure) {
        return Math.abs(levels.stream()
                .filter(level -> level.depth() == depth)
                .mapToDouble(figure)
                .reduce(0, Double::sum));
    }

    /** The slope of that sum's base-2 logarithm against the depth, by least squares over the corrections. */
    static double growth(List<Level> levels, ToDoubleFunction<Level> figure) {
        int deepest = levels.get(levels.size() - 1).depth();
        double[] depths = IntStream.rangeClosed(1, deepest).asDoubleStream().toArray();
        double[] logs = Arrays.stream(depths)
                .map(depth -> StrictMath.log(atDepth(levels, (int) depth, figure) + 1e-300) / StrictMath.log(2))
                .toArray();
        return LeastSquares.fit(
                new double[][] {Arrays.stream(depths).map(depth -> 1).toArray(), depths}, logs)[1];
    }
}
