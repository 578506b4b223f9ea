package org.montecell.engine.greeks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.montecell.engine.sampling.Valuation;
import org.montecell.model.asset.AssetSimulator;
import org.montecell.model.asset.LognormalDynamics;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;

/**
 * Values a bumped lognormal model on the base model's own paths, weighted by the ratio of their densities (Jäckel,
 * section 11.6). Its differences are the likelihood-ratio estimators, whatever the Greek.
 *
 * <p>It backs out the increments that would take the bumped model along the same path. They are increments and not
 * draws, so the path construction plays no part. Whatever else depends on the input, such as discounting, moves with it.
 */
final class LikelihoodRatio implements Differences.Revaluation {
    private final LognormalDynamics base;
    private final LognormalDynamics bumped;
    private final Valuation valuation;
    private final double[][] inverseRoot;
    private final double logJacobian;

    LikelihoodRatio(Valuation unbumped, Valuation valuation) {
        base = dynamics(unbumped).orElseThrow();
        bumped = dynamics(valuation)
                .filter(dynamics -> hasDensity(valuation))
                .orElseThrow(() -> new InvalidInputException("its paths have no density"));
        this.valuation = valuation;
        LUDecomposition root = new LUDecomposition(new Array2DRowRealMatrix(bumped.root(), false), 0);
        inverseRoot = root.getSolver().getInverse().getData();
        double sum = StrictMath.log(Math.abs(
                new LUDecomposition(new Array2DRowRealMatrix(base.root(), false), 0).getDeterminant()
                        / root.getDeterminant()));
        for (int asset = 0; asset < base.assets(); asset++) {
            for (int step = 0; step < valuation.steps().size(); step++) {
                sum += StrictMath.log(base.deviation(asset, step) / bumped.deviation(asset, step));
            }
        }
        logJacobian = sum;
    }

    static Optional<LognormalDynamics> dynamics(Valuation valuation) {
        return valuation.simulator() instanceof AssetSimulator simulator
                        && simulator.dynamics() instanceof LognormalDynamics lognormal
                ? Optional.of(lognormal)
                : Optional.empty();
    }

    /** Whether the model is lognormal, with randomness in every asset at every step. */
    static boolean hasDensity(Valuation valuation) {
        int steps = valuation.steps().size();
        return dynamics(valuation)
                .filter(dynamics -> steps > 0
                        && dynamics.factors() == dynamics.assets()
                        && IntStream.range(0, dynamics.assets() * steps)
                                .allMatch(k -> dynamics.deviation(k / steps, k % steps) > 1e-7))
                .isPresent();
    }

    @Override
    public void evaluate(Noise noise, PathBlock paths, double[] out) {
        try (Workspace.Loan loan = paths.workspace().loan()) {
            Noise backedOut = noise.borrowCopy(loan);
            double[][] shocks = loan.arrays(base.assets());
            double[] logWeight = loan.filled(2 * logJacobian);
            double[] gap = loan.array();
            double[] total = loan.array();
            for (int step = 0; step < noise.steps(); step++) {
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
                            noise,
                            shocks[asset]);
                }
                for (int factor = 0; factor < shocks.length; factor++) {
                    double[] moved = backedOut.normals(step, factor);
                    Arrays.fill(moved, 0);
                    for (int asset = 0; asset < shocks.length; asset++) {
                        Lanes.addScaled(moved, inverseRoot[factor][asset], shocks[asset]);
                    }
                    Lanes.sum(noise.normals(step, factor), -1, moved, gap);
                    Lanes.sum(noise.normals(step, factor), 1, moved, total);
                    Lanes.addProduct(logWeight, gap, total);
                }
            }
            valuation.evaluate(backedOut, paths, out);
            Lanes.divide(logWeight, 2);
            paths.workspace().exp(logWeight, 1, logWeight);
            Lanes.product(out, logWeight, out);
        }
    }
}
