package org.montecell.math.correlation.repair.angles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.montecell.execution.Job;
import org.montecell.math.correlation.Angles;
import org.montecell.math.correlation.TriangularRoot;
import org.montecell.math.linear.Matrices;
import org.montecell.math.optimisation.Lbfgs;

/**
 * An error measure as a function of the {@link Angles} of the rows of B, near one B.
 *
 * <p>An angle moves its row in proportion to the product of the sines before it, which may be tiny. So the variables are
 * the changes in the angles, each scaled to move the error about equally.
 */
final class AngleChart implements Lbfgs.Objective {
    /** Scaling by a smaller product of sines would let one step spin an angle round. */
    private static final double LEAST_PRODUCT = 0.03;

    private final ErrorMeasure measure;
    private final int columns;

    /** The row of B that each row of angles describes. */
    private final int[] origins;

    private final double[][] centres;
    private final double[][] scales;
    private final double[][] sines;
    private final double[][] cosines;

    /**
     * @param triangular whether to rotate B to the form in which row i has only i angles (Jäckel 6.14). The rows are taken
     *     in pivot order, since nearly parallel leading rows would make that form ill-conditioned.
     * @param stiffness for each row, the total weight on its errors
     */
    AngleChart(ErrorMeasure measure, double[][] factors, boolean triangular, double[] stiffness, Job job) {
        this.measure = measure;
        columns = factors[0].length;
        double[][] rows = Matrices.copy(factors);
        origins = triangular
                ? TriangularRoot.reflectWithPivoting(rows, job)
                : IntStream.range(0, rows.length).toArray();
        centres = new double[rows.length][];
        Arrays.setAll(
                centres, i -> Angles.ofRow(Arrays.copyOf(rows[i], triangular ? Math.min(i + 1, columns) : columns)));
        scales = Matrices.copy(centres);
        sines = Matrices.copy(centres);
        cosines = Matrices.copy(centres);
        for (int i = 0; i < rows.length; i++) {
            double product = 1;
            for (int j = 0; j < centres[i].length; j++) {
                scales[i][j] = 1 / (Math.max(LEAST_PRODUCT, product) * Math.sqrt(stiffness[origins[i]]));
                product *= FastMath.sin(centres[i][j]);
            }
        }
    }

    int variables() {
        return Arrays.stream(centres).mapToInt(row -> row.length).sum();
    }

    /** FastMath is pure Java, so its bits are the same everywhere, and it is several times quicker than StrictMath. */
    double[][] factors(double[] variables) {
        double[][] factors = new double[centres.length][columns];
        int next = 0;
        for (int i = 0; i < centres.length; i++) {
            double[] row = factors[origins[i]];
            double product = 1;
            for (int j = 0; j < centres[i].length; j++) {
                double angle = centres[i][j] + scales[i][j] * variables[next++];
                sines[i][j] = FastMath.sin(angle);
                cosines[i][j] = FastMath.cos(angle);
                row[j] = product * cosines[i][j];
                product *= sines[i][j];
            }
            row[centres[i].length] = product;
        }
        return factors;
    }

    @Override
    public double evaluate(double[] variables, double[] gradient) {
        double[][] slopes = new double[centres.length][columns];
        double error = measure.evaluate(factors(variables), slopes);
        int first = 0;
        for (int i = 0; i < centres.length; i++) {
            double[] slope = slopes[origins[i]];
            int count = centres[i].length;
            // The chain rule, backwards: the slope in the product of the sines so far, then each angle's own share.
            double onwards = slope[count];
            for (int j = count - 1; j >= 0; j--) {
                gradient[first + j] = cosines[i][j] * onwards - sines[i][j] * slope[j];
                onwards = cosines[i][j] * slope[j] + sines[i][j] * onwards;
            }
            double product = 1;
            for (int j = 0; j < count; j++) {
                gradient[first + j] *= product * scales[i][j];
                product *= sines[i][j];
            }
            first += count;
        }
        return error;
    }
}
