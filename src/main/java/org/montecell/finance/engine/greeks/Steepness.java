package org.montecell.finance.engine.greeks;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ForwardingIntegrand;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Finds a payoff that is continuous and yet as good as a jump, such as a very tight call spread. Too few paths land on
 * its steep part for their slopes to show it.
 *
 * <p>The noise is shifted in one direction that moves every asset on every date. A price is smooth in such a shift
 * whatever the payoff, so a wide difference has no bias, and the paths' own slopes must agree with it.
 */
record Steepness(Valuation inner, int shiftedFactors) implements ForwardingIntegrand {
    /** In standard deviations of the noise. */
    private static final double WIDE = 0.1;

    private static final double TINY = 1e-5;
    private static final double GOLDEN = 0.6180339887498949;

    /** Reads the estimates of a run: the gap between the two slopes, and the square of each. */
    static boolean isShownBy(List<Estimate> estimates) {
        Estimate gap = estimates.get(0);
        double narrow = estimates.get(1).value();
        double wide = estimates.get(2).value();
        return !(Math.abs(gap.value()) <= 4 * gap.standardError() + 1e-5 * Math.sqrt(wide)
                && narrow <= 4 * wide
                && wide <= 4 * narrow);
    }

    @Override
    public int quantities() {
        return 3;
    }

    @Override
    public double passes() {
        return 6;
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBundle paths = inner.newBundle(workspace);
        double[] loadings = ImportanceSampling.endLoadings(steps());
        return (increments, out) -> {
            slope(increments, loadings, Stencil.NARROW, TINY, paths, out[1]);
            slope(increments, loadings, Stencil.WIDE, WIDE, paths, out[2]);
            VectorOps.sum(out[1], -1, out[2], out[0]);
            VectorOps.product(out[1], out[1], out[1]);
            VectorOps.product(out[2], out[2], out[2]);
        };
    }

    private void slope(
            GaussianIncrements increments,
            double[] loadings,
            Stencil stencil,
            double step,
            PathBundle paths,
            double[] out) {
        Arrays.fill(out, 0);
        stencil.weights(1).forEach((node, weight) -> {
            try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
                GaussianIncrements shifted = increments.borrowCopy(scratch);
                for (int draw = 0; draw < loadings.length * shiftedFactors; draw++) {
                    // Unequal parts, so that they do not cancel in a spread or a return.
                    double part = (0.5 + (draw + 1) * GOLDEN % 1)
                            * loadings[draw / shiftedFactors]
                            / Math.sqrt(shiftedFactors);
                    double[] normals = shifted.normals(draw / shiftedFactors, draw % shiftedFactors);
                    VectorOps.affine(node * step * part, 1, normals, normals);
                }
                double[] value = scratch.array();
                inner.evaluate(shifted, paths, value);
                VectorOps.addScaled(out, weight / step, value);
            }
        });
    }
}
