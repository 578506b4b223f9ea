package org.montecell.engine.greeks;

import java.util.Arrays;
import java.util.Optional;
import org.montecell.engine.sampling.ForwardingIntegrand;
import org.montecell.engine.sampling.Integrand;
import org.montecell.model.asset.LognormalDynamics;
import org.montecell.model.asset.Steering;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Fence;
import org.montecell.path.Noise;

/**
 * Combines one-step survival with the likelihood ratio. The noise itself is steered clear of a fence, and every quantity
 * is weighted by the chance of that. It suits only quantities that are 0 on a path that reaches the fence.
 */
record SteeredNoise(Integrand inner, LognormalDynamics dynamics, Fence fence) implements ForwardingIntegrand {
    @Override
    public double passes() {
        return inner.passes() + 1;
    }

    @Override
    public int arrays() {
        return inner.arrays() + 2 * steps().size();
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        Evaluator evaluator = inner.newEvaluator(workspace);
        Steering steering = new Steering(dynamics);
        return (noise, out) -> {
            try (Workspace.Loan loan = workspace.loan()) {
                Noise steered = noise.borrowCopy(loan);
                double[] position = loan.filled(StrictMath.log(dynamics.spot(0)));
                double[] survival = loan.filled(1);
                for (int step = 0; step < noise.steps(); step++) {
                    double time = steps().get(step);
                    double[] increment = steered.normals(step, 0);
                    Lanes.affine(-dynamics.drift(0, step), -1, position, increment);
                    steering.step(
                            step,
                            Optional.of(fence)
                                    .filter(any -> fence.dates().orElseThrow().contains(time)),
                            noise.normals(step, 0),
                            position,
                            survival,
                            workspace);
                    Lanes.add(increment, position);
                    Lanes.divide(increment, dynamics.deviation(0, step));
                }
                evaluator.evaluate(steered, out);
                Arrays.stream(out).forEach(quantity -> Lanes.product(quantity, survival, quantity));
            }
        };
    }
}
