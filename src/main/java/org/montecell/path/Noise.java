package org.montecell.path;

import org.montecell.numerics.Workspace;
import org.montecell.random.PathConstruction;
import org.montecell.random.PointStream;

/** The randomness of one block of paths: an independent standard normal for each step, factor and lane. */
public final class Noise {
    private final int steps;
    private final PathConstruction construction;
    private final Workspace workspace;
    private final double[][][] byFactor;

    public Noise(int steps, int factors, PathConstruction construction, Workspace workspace) {
        this.steps = steps;
        this.construction = construction;
        this.workspace = workspace;
        byFactor = new double[factors][steps][workspace.lanes()];
    }

    /** Draws a block. Coordinate rank·factors + factor of a point is that factor's draw of that rank. */
    public void draw(PointStream points, long block) {
        double[] uniforms = workspace.scratch(0);
        points.startBlock(block);
        for (int rank = 0; rank < steps; rank++) {
            int step = construction.stepOf(rank);
            for (double[][] factor : byFactor) {
                points.nextCoordinate(uniforms);
                workspace.inverseNormal(uniforms, factor[step]);
            }
        }
        for (double[][] factor : byFactor) {
            construction.transform(factor);
        }
    }

    /** ΔW/√Δt over a step. Several models may read the same block, so none writes to it. */
    public double[] normals(int step, int factor) {
        return byFactor[factor][step];
    }
}
