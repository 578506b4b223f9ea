package org.montecell.model.asset;

import java.util.Optional;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Fence;

/**
 * One-step survival (Jäckel, section 11.4; Glasserman and Staum 2001). On a date when the fence is watched, the step is
 * drawn given that it stays clear, and the path is weighted by the probability of that. No payoff then jumps.
 */
public final class Steering {
    private final LognormalDynamics dynamics;

    public Steering(LognormalDynamics dynamics) {
        this.dynamics = dynamics;
    }

    /**
     * Moves the first asset's log prices over a step, and multiplies the survival probabilities.
     *
     * @param fence the fence, if it is watched at the end of the step
     */
    public void step(
            int step,
            Optional<Fence> fence,
            double[] normals,
            double[] logPrices,
            double[] survival,
            Workspace workspace) {
        double deviation = dynamics.deviation(0, step);
        Lanes.affine(dynamics.drift(0, step), 1, logPrices, logPrices);
        if (fence.isEmpty()) {
            Lanes.addScaled(logPrices, deviation, normals);
            return;
        }
        double sign = fence.get().sign();
        double level = StrictMath.log(Math.max(Double.MIN_VALUE, fence.get().level()));
        try (Workspace.Loan loan = workspace.loan()) {
            double[] clear = loan.array();
            double[] uniforms = loan.array();
            Lanes.affine(sign * level, -sign, logPrices, clear);
            if (deviation == 0) {
                Lanes.step(clear, clear);
                Lanes.product(survival, clear, survival);
                return;
            }
            Lanes.divide(clear, deviation);
            workspace.normalCdf(clear, clear);
            Lanes.product(survival, clear, survival);
            Lanes.affine(0, sign, normals, uniforms);
            workspace.normalCdf(uniforms, uniforms);
            for (int i = 0; i < uniforms.length; i++) {
                uniforms[i] = Math.min(uniforms[i] * clear[i], 1 - 0x1p-53);
            }
            workspace.inverseNormal(uniforms, clear);
            Lanes.addScaled(logPrices, sign * deviation, clear);
        }
    }
}
