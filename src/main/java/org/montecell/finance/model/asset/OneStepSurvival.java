package org.montecell.finance.model.asset;

import java.util.Optional;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * One-step survival (Jäckel, section 11.4; Glasserman and Staum 2001). On a date when the barrier is watched, the step is
 * drawn given that it stays clear, and the path is weighted by the probability of that. No payoff then jumps.
 */
public final class OneStepSurvival {
    private final LognormalSteps dynamics;

    public OneStepSurvival(LognormalSteps dynamics) {
        this.dynamics = dynamics;
    }

    /**
     * Moves the first asset's log prices over a step, and multiplies the survival probabilities.
     *
     * @param barrierLevel the barrier, if it is watched at the end of the step
     */
    public void step(
            int step,
            Optional<BarrierLevel> barrierLevel,
            double[] normals,
            double[] logPrices,
            double[] survival,
            Workspace workspace) {
        double deviation = dynamics.deviation(0, step);
        VectorOps.affine(dynamics.drift(0, step), 1, logPrices, logPrices);
        if (barrierLevel.isEmpty()) {
            VectorOps.addScaled(logPrices, deviation, normals);
            return;
        }
        double sign = barrierLevel.get().sign();
        double level =
                StrictMath.log(Math.max(Double.MIN_VALUE, barrierLevel.get().level()));
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[] clear = scratch.array();
            double[] uniforms = scratch.array();
            VectorOps.affine(sign * level, -sign, logPrices, clear);
            if (deviation == 0) {
                VectorOps.step(clear, clear);
                VectorOps.product(survival, clear, survival);
                return;
            }
            VectorOps.divide(clear, deviation);
            workspace.normalCdf(clear, clear);
            VectorOps.product(survival, clear, survival);
            VectorOps.affine(0, sign, normals, uniforms);
            workspace.normalCdf(uniforms, uniforms);
            for (int i = 0; i < uniforms.length; i++) {
                uniforms[i] = Math.min(uniforms[i] * clear[i], 1 - 0x1p-53);
            }
            workspace.inverseNormal(uniforms, clear);
            VectorOps.addScaled(logPrices, sign * deviation, clear);
        }
    }
}
