package org.montecell.math.correlation;

import java.util.Arrays;
import org.montecell.execution.Job;
import org.montecell.math.linear.Matrices;

/**
 * Unit vectors as angles in radians (Jäckel 6.3): b(j) = cos θ(j)·sin θ(1)···sin θ(j - 1), and the last coordinate is the
 * product of all the sines.
 */
public final class Angles {
    private Angles() {}

    /** The angles of the Cholesky root (Jäckel 6.14): a row for each variable, and 0 on and above the diagonal. */
    public static double[][] of(CorrelationMatrix matrix, Job job) {
        return Arrays.stream(matrix.choleskyRoot(job))
                .map(row -> ofRow(Arrays.copyOf(row, Math.max(2, row.length))))
                .toArray(double[][]::new);
    }

    /** The correlations of the unit vectors with these rows of angles. Any angles give a valid matrix. */
    public static SquareMatrix correlations(double[][] angles, Job job) {
        SquareMatrix.requireOrder(angles.length);
        return SquareMatrix.tidied(
                Matrices.gram(Arrays.stream(angles).map(Angles::toRow).toArray(double[][]::new), job));
    }

    /** All lie in [0, π] but the last, which runs round the whole circle. */
    public static double[] ofRow(double[] row) {
        double[] angles = new double[row.length - 1];
        double rest = row[row.length - 1] + 0.0; // adding 0 clears a negative zero, which atan2 reads as a half turn
        for (int j = angles.length - 1; j >= 0; j--) {
            angles[j] = StrictMath.atan2(rest, row[j] + 0.0);
            rest = Math.sqrt(rest * rest + row[j] * row[j]);
        }
        return angles;
    }

    private static double[] toRow(double[] angles) {
        double[] row = new double[angles.length + 1];
        double product = 1;
        for (int j = 0; j < angles.length; j++) {
            row[j] = product * StrictMath.cos(angles[j]);
            product *= StrictMath.sin(angles[j]);
        }
        row[angles.length] = product;
        return row;
    }
}
