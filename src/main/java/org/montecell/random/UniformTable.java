package org.montecell.random;

import org.montecell.execution.Job;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Require;

/**
 * Consecutive points of a generator as a table, a point in each row.
 *
 * @param skip how many points to pass over first
 * @param scramble false for a low-discrepancy sequence as published, which ignores the seed
 */
public record UniformTable(Generator generator, long seed, long skip, boolean scramble) {
    private static final int MAX_LANES = 512;

    public UniformTable {
        Require.nonNegative("skip", (double) skip);
        if (!scramble && !generator.isLowDiscrepancy()) {
            throw new InvalidInputException(
                    "scramble is false, but only a low-discrepancy generator such as sobol is scrambled");
        }
    }

    /** The uniforms, row after row. */
    public double[] draw(int rows, int columns, Job job) {
        long first = scramble ? skip : skip + 1;
        if (generator.isLowDiscrepancy() && first + rows > SobolSequence.LENGTH) {
            throw new InvalidInputException("skip and rows reach past the limit of "
                    + Decimals.grouped(SobolSequence.LENGTH) + " Sobol points");
        }
        int lanes = Math.min(MAX_LANES, Integer.highestOneBit(rows));
        PointStream points = (scramble
                        ? generator.sequence(columns, first + rows, seed, 0)
                        : SobolSequence.unscrambled(columns))
                .open(lanes);
        double[] table = new double[Math.multiplyExact(rows, columns)];
        double[] coordinate = new double[lanes];
        for (long block = first / lanes; block * lanes < first + rows; block++) {
            job.checkpoint();
            points.startBlock(block);
            int rowOfLaneZero = (int) (block * lanes - first);
            for (int column = 0; column < columns; column++) {
                points.nextCoordinate(coordinate);
                for (int row = Math.max(0, rowOfLaneZero); row < Math.min(rows, rowOfLaneZero + lanes); row++) {
                    table[row * columns + column] = coordinate[row - rowOfLaneZero];
                }
            }
        }
        return table;
    }
}
