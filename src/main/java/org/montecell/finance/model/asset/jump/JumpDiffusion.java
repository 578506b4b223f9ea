package org.montecell.finance.model.asset.jump;

import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.VolCurveModel;

/** A diffusion of the log price with Poisson jumps, whose steps are exact. */
public sealed interface JumpDiffusion extends VolCurveModel permits Merton, Kou {
    /** Jumps a year. */
    double jumpRate();

    /** The drift of the log price a year that offsets the jumps. */
    double compensator();

    /** A path gains or loses a jump as time passes. */
    @Override
    default Smoothness smoothness(String greek) {
        return Smoothness.smoothIf(!greek.equals("theta"));
    }
}
