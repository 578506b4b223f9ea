package org.montecell.finance.model.rate.hjm;

import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/** The covariance a year of two forward rates: vol²·exp(-decay·|gap between their maturities|). */
public record FieldCovariance(double vol, double decay) {
    static final int MAX_MODES = 2048;

    public FieldCovariance {
        Require.nonNegative("vol", vol);
        Require.that(decay >= 0 && decay <= 1000, "decay", decay, "be from 0 to 1000");
    }

    /** ∫∫ exp(-decay·|u - v|) over a square of this side. */
    double doubleIntegral(double side) {
        double z = decay * side;
        return z < 1e-3
                ? side * side * (1 - z / 3 + z * z / 12 - z * z * z / 60)
                : 2 * (side - Decay.integral(decay, side)) / decay;
    }
}
