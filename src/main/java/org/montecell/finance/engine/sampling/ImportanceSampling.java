package org.montecell.finance.engine.sampling;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Importance sampling (Jäckel, section 10.6). Each of the first factors has its standardised end point Z moved to
 * shift + stretch·Z, by a drift that is constant along the path, and the path is weighted by the ratio of the densities.
 *
 * @param shifts one for each factor that is shifted
 * @param isCentred see {@link #tails}
 */
public record ImportanceSampling(List<Double> shifts, double stretch, boolean isCentred) {
    public static final ImportanceSampling NONE = new ImportanceSampling(List.of(), 1, false);

    public ImportanceSampling {
        shifts = List.copyOf(shifts);
    }

    /**
     * For stratified points. Where a payoff hangs mostly on the end points, nearly all the error comes from the one
     * point in the outermost stratum, and is so skewed that one price in fifty is over three standard errors from the truth.
     * Stretching makes the integrand vanish at both ends, and the error both smaller and near normal.
     *
     * <p>A quantity f counts as f(0) + w·(f - f(0)), which keeps a constant exact. Each group has its own stretch, so that
     * a jump in the payoff falls at a different place within a stratum in each, and their scatter reveals its error.
     */
    public static ImportanceSampling tails(int steps, int factors) {
        // The weights add to whatever variance the other draws leave, so with other draws the stretch is gentle.
        return new ImportanceSampling(
                Collections.nCopies(Math.min(2, factors), 0.0), steps == 1 && factors <= 2 ? 1.5 : 1.25, true);
    }

    public boolean isNone() {
        return shifts.isEmpty();
    }

    /** √(Δt/T) for each step: the end point is the sum of the increments times these. */
    public static double[] endLoadings(Schedule steps) {
        return IntStream.range(0, steps.size())
                .mapToDouble(k -> Math.sqrt((steps.get(k) - (k == 0 ? 0 : steps.get(k - 1))) / steps.last()))
                .toArray();
    }

    /** Writes a factor's standardised end point. */
    public static void endPoint(GaussianIncrements increments, int factor, double[] loadings, double[] out) {
        Arrays.fill(out, 0);
        for (int step = 0; step < loadings.length; step++) {
            VectorOps.addScaled(out, loadings[step], increments.normals(step, factor));
        }
    }

    /** Shifts and stretches the noise in place, and writes the weights. */
    void apply(GaussianIncrements increments, double[] loadings, int group, double[] weights, Workspace workspace) {
        double scale = isCentred ? stretch + (stretch - 1) * group / 64 : stretch;
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[] end = scratch.array();
            double[] move = scratch.array();
            Arrays.fill(weights, 0);
            for (int factor = 0; factor < shifts.size(); factor++) {
                endPoint(increments, factor, loadings, end);
                VectorOps.affine(shifts.get(factor), scale - 1, end, move);
                for (int step = 0; step < loadings.length; step++) {
                    VectorOps.addScaled(increments.normals(step, factor), loadings[step], move);
                }
                VectorOps.addScaled(end, 0.5, move);
                VectorOps.addProduct(weights, end, move);
            }
            VectorOps.affine(shifts.size() * StrictMath.log(scale), -1, weights, weights);
            workspace.exp(weights, 1, weights);
        }
    }
}
