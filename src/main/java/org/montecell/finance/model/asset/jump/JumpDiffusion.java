package org.montecell.finance.model.asset.jump;

import java.util.function.DoubleFunction;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.VolCurveModel;

/** A diffusion of the log price with Poisson jumps, whose steps are exact. */
public interface JumpDiffusion extends VolCurveModel {
    /** Jumps a year. */
    double jumpRate();

    /** The drift of the log price a year that offsets the jumps. */
    double compensator();

    /** A path gains or loses a jump as time passes. */
    @Override
    default Smoothness smoothness(RiskFactor factor) {
        return Smoothness.smoothIf(!factor.equals(RiskFactor.TIME));
    }

    /** The parameter {@code jump_rate}. */
    default Parameter<Model> jumpRateParameter(DoubleFunction<Model> with) {
        return Parameter.of("jump_rate", jumpRate(), with).countingJumps().fittedWithin(1e-4, 50, 0.5);
    }
}
