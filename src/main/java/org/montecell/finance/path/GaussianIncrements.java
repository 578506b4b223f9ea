package org.montecell.finance.path;

import java.util.Arrays;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.random.construction.PathConstruction;
import org.montecell.math.random.points.PointStream;

/**
 * The randomness of one bundle of paths: an independent standard normal for each step, factor and lane. A model that
 * needs another distribution, for a jump or a clock, gives it a factor and inverts the normal.
 */
public final class GaussianIncrements {
    private final int steps;
    private final double[][][] byFactor;

    /** All zero until it is drawn. */
    public GaussianIncrements(int steps, int factors, int lanes) {
        this(steps, new double[factors][steps][lanes]);
    }

    private GaussianIncrements(int steps, double[][][] byFactor) {
        this.steps = steps;
        this.byFactor = byFactor;
    }

    /** A view of the steps from {@code first} on. */
    public GaussianIncrements from(int first) {
        return new GaussianIncrements(
                steps - first,
                Arrays.stream(byFactor)
                        .map(factor -> Arrays.copyOfRange(factor, first, steps))
                        .toArray(double[][][]::new));
    }

    /** A copy that lasts as long as the scratch scope. */
    public GaussianIncrements borrowCopy(Workspace.ScratchScope scratch) {
        GaussianIncrements copy = new GaussianIncrements(
                steps,
                Arrays.stream(byFactor).map(factor -> scratch.arrays(steps)).toArray(double[][][]::new));
        scaleInto(1, copy);
        return copy;
    }

    /** Writes the mirror image, perhaps over this noise itself. */
    public void mirrorInto(GaussianIncrements other) {
        scaleInto(-1, other);
    }

    /** Writes the noise of the same Brownian motions over steps twice as long, for as many steps and factors as fit. */
    public void pairInto(GaussianIncrements coarse) {
        for (int step = 0; step < coarse.steps; step++) {
            for (int factor = 0; factor < coarse.factors(); factor++) {
                double[] sum = coarse.normals(step, factor);
                VectorOps.sum(normals(2 * step, factor), 1, normals(2 * step + 1, factor), sum);
                VectorOps.affine(0, Math.sqrt(0.5), sum, sum);
            }
        }
    }

    /** Writes a multiple, perhaps over this noise itself. */
    public void scaleInto(double scale, GaussianIncrements other) {
        for (int factor = 0; factor < byFactor.length; factor++) {
            for (int step = 0; step < steps; step++) {
                VectorOps.affine(0, scale, normals(step, factor), other.normals(step, factor));
            }
        }
    }

    public int steps() {
        return steps;
    }

    public int factors() {
        return byFactor.length;
    }

    /** Draws a bundle that has been started. Coordinate rank·factors + factor of a point is that factor's draw of that rank. */
    public void draw(PointStream points, PathConstruction construction, Workspace workspace) {
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[] uniforms = scratch.array();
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

    /** ΔW/√Δt over a step. Several models may read the same bundle, so only the engine writes to it. */
    public double[] normals(int step, int factor) {
        return byFactor[factor][step];
    }
}
