package org.montecell.path;

import java.util.Arrays;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.random.PathConstruction;
import org.montecell.random.PointStream;

/**
 * The randomness of one block of paths: an independent standard normal for each step, factor and lane. A model that
 * needs another distribution, for a jump or a clock, gives it a factor and inverts the normal.
 */
public final class Noise {
    private final int steps;
    private final double[][][] byFactor;

    /** All zero until it is drawn. */
    public Noise(int steps, int factors, int lanes) {
        this(steps, new double[factors][steps][lanes]);
    }

    private Noise(int steps, double[][][] byFactor) {
        this.steps = steps;
        this.byFactor = byFactor;
    }

    /** A view of the steps from {@code first} on. */
    public Noise from(int first) {
        return new Noise(
                steps - first,
                Arrays.stream(byFactor)
                        .map(factor -> Arrays.copyOfRange(factor, first, steps))
                        .toArray(double[][][]::new));
    }

    /** A copy that lasts as long as the loan. */
    public Noise borrowCopy(Workspace.Loan loan) {
        Noise copy = new Noise(
                steps, Arrays.stream(byFactor).map(factor -> loan.arrays(steps)).toArray(double[][][]::new));
        scaleInto(1, copy);
        return copy;
    }

    /** Writes the mirror image, perhaps over this noise itself. */
    public void mirrorInto(Noise other) {
        scaleInto(-1, other);
    }

    /** Writes the noise of the same Brownian motions over steps twice as long, for as many steps and factors as fit. */
    public void pairInto(Noise coarse) {
        for (int step = 0; step < coarse.steps; step++) {
            for (int factor = 0; factor < coarse.factors(); factor++) {
                double[] sum = coarse.normals(step, factor);
                Lanes.sum(normals(2 * step, factor), 1, normals(2 * step + 1, factor), sum);
                Lanes.affine(0, Math.sqrt(0.5), sum, sum);
            }
        }
    }

    /** Writes a multiple, perhaps over this noise itself. */
    public void scaleInto(double scale, Noise other) {
        for (int factor = 0; factor < byFactor.length; factor++) {
            for (int step = 0; step < steps; step++) {
                Lanes.affine(0, scale, normals(step, factor), other.normals(step, factor));
            }
        }
    }

    public int steps() {
        return steps;
    }

    public int factors() {
        return byFactor.length;
    }

    /** Draws a block that has been started. Coordinate rank·factors + factor of a point is that factor's draw of that rank. */
    public void draw(PointStream points, PathConstruction construction, Workspace workspace) {
        try (Workspace.Loan loan = workspace.loan()) {
            double[] uniforms = loan.array();
            for (int rank = 0; rank < steps; rank++) {
                int step = construction.stepOf(rank);
                for (double[][] factor : byFactor) {
                    points.nextCoordinate(uniforms);
                    workspace.inverseNormal(uniforms, factor[step]);
                }
            }
        }
        for (double[][] factor : byFactor) {
            construction.transform(factor);
        }
    }

    /** ΔW/√Δt over a step. Several models may read the same block, so only the engine writes to it. */
    public double[] normals(int step, int factor) {
        return byFactor[factor][step];
    }
}
