package org.montecell.engine;

import java.util.Arrays;
import org.montecell.numerics.Workspace;
import org.montecell.path.Noise;

/**
 * Importance sampling for a problem with a single low-discrepancy draw.
 *
 * <p>There, nearly all the error comes from the one point in the outermost stratum. That error is so skewed that one
 * price in fifty is over three standard errors from the truth. Using s·z for the draw z, with the weight
 * w = s·exp(-(s² - 1)·z²/2), makes the integrand vanish at both ends, and the error both smaller and near normal.
 *
 * <p>A quantity f counts as f(0) + w·(f - f(0)), which keeps a constant exact. Each scramble has its own s, so that a
 * jump in the payoff falls at a different place within a stratum in each, and their scatter reveals its error.
 */
final class TailStretch {
    /** With fewer paths, the weights add more error than they remove. */
    private static final long MIN_PATHS = 4096;

    private final Workspace workspace;
    private final double[] weights;
    private final double[] centres;

    /** Takes each quantity's value on the central path. The noise must not have been drawn yet, and so be all zero. */
    TailStretch(Integrand.Evaluator evaluator, Noise zero, double[][] quantities, Workspace workspace) {
        this.workspace = workspace;
        weights = new double[workspace.lanes()];
        evaluator.evaluate(zero, quantities);
        centres = Arrays.stream(quantities).mapToDouble(lanes -> lanes[0]).toArray();
    }

    static boolean applies(Integrand integrand, Settings settings) {
        return settings.importance() == Settings.Importance.AUTO
                && settings.generator().isLowDiscrepancy()
                && integrand.steps().size() * integrand.factors() == 1
                && settings.paths() >= MIN_PATHS;
    }

    /** Widens the draws in place, and keeps their weights. */
    void stretch(double[] normals, int scramble) {
        double stretch = 1.5 + scramble / 128.0;
        double exponent = -0.5 * (stretch * stretch - 1);
        for (int i = 0; i < normals.length; i++) {
            weights[i] = exponent * normals[i] * normals[i];
            normals[i] *= stretch;
        }
        workspace.exp(weights, stretch, weights);
    }

    void weigh(double[][] quantities) {
        for (int quantity = 0; quantity < quantities.length; quantity++) {
            double[] values = quantities[quantity];
            double centre = centres[quantity];
            for (int i = 0; i < values.length; i++) {
                values[i] = centre + weights[i] * (values[i] - centre);
            }
        }
    }
}
