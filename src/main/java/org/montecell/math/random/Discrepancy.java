package org.montecell.math.random;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** The L2 star discrepancy of points in the unit cube, by Warnock's formula (Jäckel 8.7). */
public final class Discrepancy {
    /** Every factor is doubled, which keeps a product of this many within the range of a double. */
    private static final int MAX_DIMENSIONS = 1_000;

    private static final double MAX_WORK = 1e11;

    private Discrepancy() {}

    /** For points given as an array for each coordinate. */
    public static double of(double[][] coordinates, Job job) {
        int dimensions = coordinates.length;
        int points = coordinates[0].length;
        if (dimensions > MAX_DIMENSIONS || (double) points * points * dimensions > MAX_WORK) {
            throw new InvalidInputException(
                    Decimals.grouped(points) + " points of " + Decimals.grouped(dimensions)
                            + " dimensions are over the limit: 1,000 dimensions, and 10^11 for dimensions times points squared");
        }
        double[][] rooms = Arrays.stream(coordinates)
                .map(coordinate ->
                        Arrays.stream(coordinate).map(x -> 2 * (1 - x)).toArray())
                .toArray(double[][]::new);
        // The three terms nearly cancel, so they meet point by point, and the sum over points is compensated.
        double volume = StrictMath.pow(2.0 / 3, dimensions);
        DoubleStream.Builder shares = DoubleStream.builder();
        job.<Double>mapInOrder(
                points,
                () -> {
                    double[] products = new double[points];
                    return index -> {
                        int point = (int) index;
                        Arrays.fill(products, 1.0 / points);
                        double own = 2;
                        for (int k = 0; k < dimensions; k++) {
                            multiplyByLesser(products, rooms[k], rooms[k][point]);
                            own *= 1 - coordinates[k][point] * coordinates[k][point];
                        }
                        return (sum(products) - own + volume) / points;
                    };
                },
                shares::add);
        return Math.sqrt(Math.max(0, shares.build().sum())) * StrictMath.pow(2, -dimensions / 2.0);
    }

    private static void multiplyByLesser(double[] products, double[] rooms, double room) {
        for (int j = 0; j < products.length; j++) {
            products[j] *= Math.min(rooms[j], room);
        }
    }

    /** Pairwise, in place, so that rounding grows only with the logarithm of the count. */
    private static double sum(double[] terms) {
        for (int count = terms.length; count > 1; count = (count + 1) / 2) {
            int half = (count + 1) / 2;
            for (int j = half; j < count; j++) {
                terms[j - half] += terms[j];
            }
        }
        return terms[0];
    }
}
