package org.montecell.finance.engine.greeks;

import java.util.Arrays;
import java.util.Optional;
import org.montecell.finance.engine.sampling.ForwardingIntegrand;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.asset.OneStepSurvival;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Combines one-step survival with the likelihood ratio. The noise itself is steered clear of a barrier, and every quantity
 * is weighted by the chance of that. It suits only quantities that are 0 on a path that reaches the barrier.
 */
record SurvivalSampling(Integrand inner, LognormalSteps dynamics, BarrierLevel barrierLevel)
        implements ForwardingIntegrand {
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
        OneStepSurvival oneStepSurvival = new OneStepSurvival(dynamics);
        return (increments, out) -> {
            try (Workspace.ScratchScope scratch = workspace.scratch()) {
                GaussianIncrements steered = increments.borrowCopy(scratch);
                double[] position = scratch.filled(StrictMath.log(dynamics.spot(0)));
                double[] survival = scratch.filled(1);
                for (int step = 0; step < increments.steps(); step++) {
                    double time = steps().get(step);
                    double[] increment = steered.normals(step, 0);
                    VectorOps.affine(-dynamics.drift(0, step), -1, position, increment);
                    oneStepSurvival.step(
                            step,
                            Optional.of(barrierLevel)
                                    .filter(any ->
                                            barrierLevel.dates().orElseThrow().contains(time)),
                            increments.normals(step, 0),
                            position,
                            survival,
                            workspace);
                    VectorOps.add(increment, position);
                    VectorOps.divide(increment, dynamics.deviation(0, step));
                }
                evaluator.evaluate(steered, out);
                Arrays.stream(out).forEach(quantity -> VectorOps.product(quantity, survival, quantity));
            }
        };
    }
}
