package org.montecell.engine.sampling;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.montecell.numerics.Moments;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.random.PathConstruction;
import org.montecell.random.PointStream;

/** One thread's buffers. It draws a block, reshapes the noise as the sampling asks, and evaluates the integrand. */
final class BlockEvaluator {
    /** Each quantity on the latest block. An antithetic pair is averaged into one lane. */
    final double[][] quantities;

    private final Workspace workspace;
    private final Integrand.Evaluator evaluator;
    private final PathConstruction construction;
    private final Tilt tilt;
    private final double[] endLoadings;
    private final Noise noise;
    private final @Nullable Noise mirror;
    private final double[][] mirrored;
    private final double[] weights;
    private final double[] centres;

    BlockEvaluator(Integrand integrand, PathConstruction construction, boolean antithetic, Tilt tilt, int lanes) {
        this.construction = construction;
        this.tilt = tilt;
        workspace = new Workspace(lanes);
        evaluator = integrand.newEvaluator(workspace);
        endLoadings = Tilt.endLoadings(integrand.steps());
        noise = new Noise(integrand.steps().size(), integrand.factors(), lanes);
        mirror = antithetic ? new Noise(noise.steps(), noise.factors(), lanes) : null;
        quantities = new double[integrand.quantities()][lanes];
        mirrored = new double[antithetic ? quantities.length : 0][lanes];
        weights = new double[lanes];
        if (tilt.isCentred()) {
            evaluator.evaluate(noise, quantities);
        }
        centres = Arrays.stream(quantities)
                .mapToDouble(values -> Double.isFinite(values[0]) ? values[0] : 0)
                .toArray();
    }

    /**
     * Evaluates the block at which the points stand.
     *
     * @param matched the moments of each draw over the group, step by step and factor by factor; empty to leave them
     */
    void evaluate(PointStream points, int group, List<Moments> matched, int used, double[] sums) {
        evaluator.enter(group);
        noise.draw(points, construction, workspace);
        for (int draw = 0; draw < matched.size(); draw++) {
            Moments moments = matched.get(draw);
            double scale = Math.sqrt(moments.count() / moments.squaredDeviations());
            double[] normals = noise.normals(draw / noise.factors(), draw % noise.factors());
            Lanes.affine(-moments.mean() * scale, scale, normals, normals);
        }
        if (mirror == null) {
            weigh(noise, group, quantities, used, sums);
            return;
        }
        noise.mirrorInto(mirror);
        weigh(noise, group, quantities, used, sums);
        weigh(mirror, group, mirrored, used, sums);
        for (int quantity = 0; quantity < quantities.length; quantity++) {
            Lanes.add(quantities[quantity], mirrored[quantity]);
            Lanes.divide(quantities[quantity], 2);
        }
    }

    private void weigh(Noise draws, int group, double[][] out, int used, double[] sums) {
        if (!tilt.isNone()) {
            tilt.apply(draws, endLoadings, group, weights, workspace);
        }
        assert Workspace.spoil(out);
        evaluator.evaluate(draws, out);
        evaluator.addSums(used, sums);
        workspace.requireAllReturned();
        for (int quantity = 0; quantity < out.length && !tilt.isNone(); quantity++) {
            double[] values = out[quantity];
            double centre = centres[quantity];
            for (int i = 0; i < values.length; i++) {
                values[i] = centre + weights[i] * (values[i] - centre);
            }
        }
    }
}
