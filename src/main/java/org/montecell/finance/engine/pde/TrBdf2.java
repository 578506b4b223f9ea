package org.montecell.finance.engine.pde;

import java.util.Optional;
import org.montecell.finance.model.Diffusion;
import org.montecell.math.kernel.VectorOps;

/**
 * Steps values back in time by TR-BDF2 (Bank et al. 1985): a trapezoid stage, then a backward difference, on one matrix. It
 * is of second order and, unlike Crank-Nicolson, damps a kink at once. Differences in the state are central.
 */
final class TrBdf2 {
    /** The share of a step that the first stage takes. */
    static final double STAGE = 2 - Math.sqrt(2);

    /** What holds at the end of a stage. */
    interface Conditions {
        /** The value at a barrier. */
        double rebate(double time);

        /** What exercise pays at each node, if it is allowed. */
        Optional<double[]> floor(double time);
    }

    private final double[] nodes;
    private final Span span;
    private final Diffusion.Coefficients coefficients;

    /** The matrix is 1 less a multiple of the generator. These are the parts of that multiple. */
    private final double[] below;

    private final double[] middle;
    private final double[] above;

    /** The weights of the neighbours in the first and second differences, for the sides below and above. */
    private final double[][] slopes;

    private final double[][] curvatures;

    /** One over the pivots, for elimination upwards and downwards. */
    private final double[][] pivots;

    private final double[] right;
    private final double[] staged;
    private final double[][] swept;

    /** The nodes that are solved for, and whether each end is a barrier. Any other end is too far away to matter. */
    record Span(int first, int last, boolean barrierBelow, boolean barrierAbove) {}

    TrBdf2(double[] nodes, Span span) {
        this.nodes = nodes;
        this.span = span;
        int n = nodes.length;
        coefficients = new Diffusion.Coefficients(new double[n], new double[n], new double[n]);
        below = new double[n];
        middle = new double[n];
        above = new double[n];
        slopes = new double[2][n];
        curvatures = new double[2][n];
        pivots = new double[2][n];
        right = new double[n];
        staged = new double[n];
        swept = new double[2][n];
        for (int i = 1; i < n - 1; i++) {
            double down = nodes[i] - nodes[i - 1];
            double up = nodes[i + 1] - nodes[i];
            curvatures[0][i] = 1 / (down * (down + up));
            curvatures[1][i] = 1 / (up * (down + up));
            slopes[0][i] = -up * curvatures[0][i];
            slopes[1][i] = down * curvatures[1][i];
        }
    }

    /** Takes the values at the end of a step back to its start. It gives the number of nodes that are then exercised. */
    int step(double[] values, double from, double to, Diffusion diffusion, Conditions conditions) {
        diffusion.coefficients(from, to, nodes, coefficients);
        assemble(STAGE * (to - from) / 2);
        factorise();
        int first = span.first();
        int last = span.last();
        for (int i = first + 1; i < last; i++) {
            right[i] = values[i] + below[i] * values[i - 1] + middle[i] * values[i] + above[i] * values[i + 1];
        }
        right[first] = values[first] + middle[first] * values[first] + above[first] * values[first + 1];
        right[last] = values[last] + middle[last] * values[last] + below[last] * values[last - 1];
        solve(staged, to - STAGE * (to - from), conditions);
        VectorOps.sum(staged, -(1 - STAGE) * (1 - STAGE), values, right);
        VectorOps.divide(right, STAGE * (2 - STAGE));
        return solve(values, from, conditions);
    }

    private void assemble(double years) {
        weigh(years, 0, below);
        weigh(years, 1, above);
        int first = span.first();
        int last = span.last();
        // An open end has no diffusion, and feels only a drift that leads inwards. That is exact for a rate at 0.
        double[] drift = coefficients.drift();
        below[first] = 0;
        above[first] = span.barrierBelow() ? 0 : years * Math.max(0, drift[first]) / (nodes[first + 1] - nodes[first]);
        above[last] = 0;
        below[last] = span.barrierAbove() ? 0 : years * Math.max(0, -drift[last]) / (nodes[last] - nodes[last - 1]);
        VectorOps.affine(0, -years, coefficients.rate(), middle);
        VectorOps.addScaled(middle, -1, below);
        VectorOps.addScaled(middle, -1, above);
        middle[first] = span.barrierBelow() ? 0 : middle[first];
        middle[last] = span.barrierAbove() ? 0 : middle[last];
    }

    private void weigh(double years, int side, double[] out) {
        VectorOps.product(coefficients.variance(), curvatures[side], out);
        VectorOps.addProduct(out, coefficients.drift(), slopes[side]);
        VectorOps.affine(0, years, out, out);
    }

    /** Both directions share a loop, since each waits on its own division. */
    private void factorise() {
        double up = 0;
        double down = 0;
        double[] upward = pivots[0];
        double[] downward = pivots[1];
        for (int i = span.first(), j = span.last(); j >= span.first(); i++, j--) {
            upward[i] = 1 / (1 - middle[i] - below[i] * up);
            downward[j] = 1 / (1 - middle[j] - above[j] * down);
            up = above[i] * upward[i];
            down = below[j] * downward[j];
        }
    }

    private int solve(double[] out, double time, Conditions conditions) {
        int first = span.first();
        int last = span.last();
        right[first] = span.barrierBelow() ? conditions.rebate(time) : right[first];
        right[last] = span.barrierAbove() ? conditions.rebate(time) : right[last];
        Optional<double[]> floor = conditions.floor(time);
        if (floor.isPresent()) {
            return solveAbove(floor.get(), out);
        }
        double[] upward = pivots[0];
        double carried = 0;
        for (int i = first; i <= last; i++) {
            carried = right[i] * upward[i] + below[i] * upward[i] * carried;
            out[i] = carried;
        }
        carried = 0;
        for (int i = last; i >= first; i--) {
            carried = out[i] + above[i] * upward[i] * carried;
            out[i] = carried;
        }
        return 0;
    }

    /**
     * Brennan and Schwartz's sweep, from each end. The larger is exact whenever the nodes of exercise form one interval,
     * as they do under negative rates too (Le Floc'h 2022).
     */
    private int solveAbove(double[] floor, double[] out) {
        double[] upward = pivots[0];
        double[] downward = pivots[1];
        double[] one = swept[0];
        double[] other = swept[1];
        double up = 0;
        double down = 0;
        for (int i = span.first(), j = span.last(); j >= span.first(); i++, j--) {
            up = right[i] * upward[i] + below[i] * upward[i] * up;
            down = right[j] * downward[j] + above[j] * downward[j] * down;
            one[i] = up;
            other[j] = down;
        }
        for (int i = span.last(), j = span.first(); i >= span.first(); i--, j++) {
            up = one[i] + above[i] * upward[i] * up;
            down = other[j] + below[j] * downward[j] * down;
            up = up < floor[i] ? floor[i] : up;
            down = down < floor[j] ? floor[j] : down;
            one[i] = up;
            other[j] = down;
        }
        VectorOps.max(one, other, out);
        int exercised = 0;
        for (int i = 0; i < out.length; i++) {
            exercised += out[i] <= floor[i] ? 1 : 0;
        }
        return exercised;
    }
}
