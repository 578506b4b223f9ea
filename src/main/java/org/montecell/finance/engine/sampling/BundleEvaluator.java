package org.montecell.finance.engine.sampling;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.construction.PathConstruction;
import org.montecell.math.random.points.PointStream;

/** One thread's buffers. It draws a bundle, reshapes the noise as the sampling asks, and evaluates the integrand. */
final class BundleEvaluator {
    /** Each quantity on the latest bundle. An antithetic pair is averaged into one lane. */
    final double[][] quantities;

    private final Workspace workspace;
    private final Integrand.Evaluator evaluator;
    private final PathConstruction construction;
    private final ImportanceSampling weighting;
    private final double[] endLoadings;
    private final GaussianIncrements increments;
    private final @Nullable GaussianIncrements mirror;
    private final double[][] mirrored;
    private final double[] weights;
    private final double[] centres;

    BundleEvaluator(
            Integrand integrand,
            PathConstruction construction,
            boolean antithetic,
            ImportanceSampling weighting,
            int lanes) {
        this.construction = construction;
        this.weighting = weighting;
        workspace = new Workspace(lanes);
        evaluator = integrand.newEvaluator(workspace);
        endLoadings = ImportanceSampling.endLoadings(integrand.steps());
        increments = new GaussianIncrements(integrand.steps().size(), integrand.factors(), lanes);
        mirror = antithetic ? new GaussianIncrements(increments.steps(), increments.factors(), lanes) : null;
        quantities = new double[integrand.quantities()][lanes];
        mirrored = new double[antithetic ? quantities.length : 0][lanes];
        weights = new double[lanes];
        if (weighting.isCentred()) {
            evaluator.evaluate(increments, quantities);
        }
        centres = Arrays.stream(quantities)
                .mapToDouble(values -> Double.isFinite(values[0]) ? values[0] : 0)
                .toArray();
    }

    /**
     * Evaluates the bundle at which the points stand.
     *
     * @param matched the moments of each draw over the group, step by step and factor by factor; empty to leave them
     */
    void evaluate(PointStream points, int group, List<Moments> matched, int used, double[] sums) {
        evaluator.enter(group);
        increments.draw(points, construction, workspace);
        for (int draw = 0; draw < matched.size(); draw++) {
            Moments moments = matched.get(draw);
            double scale = Math.sqrt(moments.count() / moments.squaredDeviations());
            double[] normals = increments.normals(draw / increments.factors(), draw % increments.factors());
            VectorOps.affine(-moments.mean() * scale, scale, normals, normals);
        }
        if (mirror == null) {
            weigh(increments, group, quantities, used, sums);
            return;
        }
        increments.mirrorInto(mirror);
        weigh(increments, group, quantities, used, sums);
        weigh(mirror, group, mirrored, used, sums);
        for (int quantity = 0; quantity < quantities.length; quantity++) {
            VectorOps.add(quantities[quantity], mirrored[quantity]);
            VectorOps.divide(quantities[quantity], 2);
        }
    }

    private void weigh(GaussianIncrements draws, int group, double[][] out, int used, double[] sums) {
        if (!weighting.isNone()) {
            weighting.apply(draws, endLoadings, group, weights, workspace);
        }
        assert Workspace.spoil(out);
        evaluator.evaluate(draws, out);
        evaluator.addSums(used, sums);
        workspace.requireAllReturned();
        for (int quantity = 0; quantity < out.length && !weighting.isNone(); quantity++) {
            double[] values = out[quantity];
            double centre = centres[quantity];
            for (int i = 0; i < values.length; i++) {
                values[i] = centre + weights[i] * (values[i] - centre);
            }
        }
    }
}
