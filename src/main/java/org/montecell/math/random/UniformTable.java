package org.montecell.math.random;

import java.util.Arrays;
import java.util.OptionalLong;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;
import org.montecell.math.random.points.Variate;
import org.montecell.math.random.pseudo.SerialSequence;

/**
 * Consecutive points of a generator as a table, a point in each row.
 *
 * @param skip how many points to pass over first
 * @param scramble false for a low-discrepancy sequence as published, which ignores the seed, or a centred Latin hypercube
 */
public record UniformTable(Generator generator, long seed, long skip, boolean scramble) {
    private static final int MAX_LANES = 512;

    /** Half the last digit. A few unscrambled Niederreiter coordinates are 0 to all 32 digits. */
    private static final double INSTEAD_OF_ZERO = 0x1p-33;

    public UniformTable {
        Require.nonNegative("skip", (double) skip);
        Require.that(
                skip == 0 || generator != Generator.LATIN_HYPERCUBE,
                "skip",
                (double) skip,
                "be 0 for a Latin hypercube, which is a design and no sequence. Change the seed instead");
        if (!scramble && !generator.isLowDiscrepancy()) {
            throw new InvalidInputException(
                    "scramble is false, but only a low-discrepancy generator such as sobol is scrambled");
        }
    }

    /** The uniforms, row after row. */
    public double[] draw(int rows, int columns, Job job) {
        long first = scramble || generator == Generator.LATIN_HYPERCUBE ? skip : skip + 1;
        PointSequence sequence = scramble
                ? generator.sequence(columns, first + rows, seed, 0)
                : generator.sequence(columns, first + rows, seed, OptionalLong.empty());
        if (sequence instanceof SerialSequence serial) {
            return serial.table(first, rows, job);
        }
        int lanes = Math.min(MAX_LANES, Integer.highestOneBit(rows));
        PointStream points = sequence.open(lanes);
        double[] table = new double[Math.multiplyExact(rows, columns)];
        double[] coordinate = new double[lanes];
        for (long bundle = first / lanes; bundle * lanes < first + rows; bundle++) {
            job.checkpoint();
            points.startBundle(bundle);
            int rowOfLaneZero = (int) (bundle * lanes - first);
            for (int column = 0; column < columns; column++) {
                points.nextCoordinate(coordinate);
                for (int row = Math.max(0, rowOfLaneZero); row < Math.min(rows, rowOfLaneZero + lanes); row++) {
                    double uniform = coordinate[row - rowOfLaneZero];
                    table[row * columns + column] = uniform > 0 ? uniform : INSTEAD_OF_ZERO;
                }
            }
        }
        return table;
    }

    /** Draws of a random vector, row after row. Each row has {@code copies} independent ones, from one point. */
    public double[] draw(Variate variate, int rows, int copies, Job job) {
        int inputs = variate.uniforms();
        int outputs = variate.values();
        double[] uniforms = draw(rows, Math.multiplyExact(copies, inputs), job);
        int count = rows * copies;
        int batch = Math.max(1, 64 / inputs);
        double[] table = new double[Math.multiplyExact(count, outputs)];
        job.mapInOrder(
                (count + batch - 1) / batch,
                () -> task -> {
                    for (int k = (int) task * batch; k < Math.min(count, (task + 1) * batch); k++) {
                        double[] values = variate.from(Arrays.copyOfRange(uniforms, k * inputs, (k + 1) * inputs));
                        System.arraycopy(values, 0, table, k * outputs, outputs);
                    }
                    return task;
                },
                task -> {});
        return table;
    }
}
