package org.montecell.finance.engine.greeks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Values a bumped lognormal model on the base model's own paths, weighted by the ratio of their densities (Jäckel,
 * section 11.6). Its differences are the likelihood-ratio estimators, whatever the Greek.
 *
 * <p>It backs out the increments that would take the bumped model along the same path. They are increments and not
 * draws, so the path construction plays no part. Whatever else depends on the input, such as discounting, moves with it.
 */
final class LikelihoodRatio implements Revaluer.Revaluation {
    private final LognormalSteps base;
    private final LognormalSteps bumped;
    private final Revaluer.Revaluation inner;
    private final double[][] inverseRoot;
    private final double logJacobian;

    /** Makes another revaluer's bumps by reweighting. */
    record Reweighting(Revaluer plain) implements Revaluer {
        @Override
        public Valuation base() {
            return plain.base();
        }

        @Override
        public int rules() {
            return plain.rules();
        }

        @Override
        public Revaluation at(Scenario moved, boolean decides) {
            return new LikelihoodRatio(base().simulator(), plain.at(moved, decides));
        }
    }

    private LikelihoodRatio(PathSimulator unbumped, Revaluer.Revaluation inner) {
        if (!hasDensity(inner.simulator())) {
            throw new InvalidInputException("its paths have no density");
        }
        this.inner = inner;
        base = unbumped.lognormalSteps().orElseThrow();
        bumped = inner.simulator().lognormalSteps().orElseThrow();
        int steps = unbumped.grid().size();
        LUDecomposition root = new LUDecomposition(new Array2DRowRealMatrix(bumped.root(), false), 0);
        inverseRoot = root.getSolver().getInverse().getData();
        // Every step has its own correlated shocks, and so its own determinant.
        double sum = steps
                * StrictMath.log(Math.abs(
                        new LUDecomposition(new Array2DRowRealMatrix(base.root(), false), 0).getDeterminant()
                                / root.getDeterminant()));
        for (int asset = 0; asset < base.assets(); asset++) {
            for (int step = 0; step < steps; step++) {
                sum += StrictMath.log(base.deviation(asset, step) / bumped.deviation(asset, step));
            }
        }
        logJacobian = sum;
    }

    /** Whether the model is lognormal, with randomness in every asset at every step. */
    static boolean hasDensity(PathSimulator simulator) {
        int steps = simulator.grid().size();
        return simulator
                .lognormalSteps()
                .filter(dynamics -> steps > 0
                        && dynamics.isFullRank()
                        && IntStream.range(0, dynamics.assets() * steps)
                                .allMatch(k -> dynamics.deviation(k / steps, k % steps) > 1e-7))
                .isPresent();
    }

    @Override
    public PathSimulator simulator() {
        return inner.simulator();
    }

    @Override
    public void evaluate(GaussianIncrements increments, PathBundle paths, double[][] kept, double[][] out) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
            GaussianIncrements backedOut = increments.borrowCopy(scratch);
            double[][] shocks = scratch.arrays(base.assets());
            double[] logWeight = scratch.filled(2 * logJacobian);
            double[] gap = scratch.array();
            double[] total = scratch.array();
            for (int step = 0; step < increments.steps(); step++) {
                for (int asset = 0; asset < shocks.length; asset++) {
                    double start = step == 0 ? StrictMath.log(base.spot(asset) / bumped.spot(asset)) : 0;
                    Arrays.fill(
                            shocks[asset],
                            (start + base.drift(asset, step) - bumped.drift(asset, step))
                                    / bumped.deviation(asset, step));
                    base.addShock(
                            asset,
                            step,
                            base.deviation(asset, step) / bumped.deviation(asset, step),
                            increments,
                            shocks[asset]);
                }
                for (int factor = 0; factor < shocks.length; factor++) {
                    double[] moved = backedOut.normals(step, factor);
                    Arrays.fill(moved, 0);
                    for (int asset = 0; asset < shocks.length; asset++) {
                        VectorOps.addScaled(moved, inverseRoot[factor][asset], shocks[asset]);
                    }
                    VectorOps.sum(increments.normals(step, factor), -1, moved, gap);
                    VectorOps.sum(increments.normals(step, factor), 1, moved, total);
                    VectorOps.addProduct(logWeight, gap, total);
                }
            }
            inner.evaluate(backedOut, paths, kept, out);
            VectorOps.divide(logWeight, 2);
            paths.workspace().exp(logWeight, 1, logWeight);
            Arrays.stream(out).forEach(values -> VectorOps.product(values, logWeight, values));
        }
    }
}
