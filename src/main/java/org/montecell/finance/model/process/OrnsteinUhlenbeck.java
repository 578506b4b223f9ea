package org.montecell.finance.model.process;

import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Decay;

/** dX = speed·(mean - X)·dt + vol·dW, whose transitions are normal (Glasserman, section 3.3.1). */
public record OrnsteinUhlenbeck(double start, double speed, double mean, double vol) implements MarkovProcess {
    public OrnsteinUhlenbeck {
        Require.nonNegative("speed", speed);
        Require.nonNegative("vol", vol);
    }

    @Override
    public double[] today() {
        return new double[] {start};
    }

    @Override
    public int factors() {
        return 1;
    }

    @Override
    public Transition transition(double from, double to) {
        double pull = -StrictMath.expm1(-speed * (to - from));
        double deviation = vol * Math.sqrt(Decay.integral(2 * speed, to - from));
        return (state, normals) -> {
            VectorOps.affine(pull * mean, 1 - pull, state[0], state[0]);
            VectorOps.addScaled(state[0], deviation, normals[0]);
        };
    }
}
