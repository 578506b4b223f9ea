package org.montecell.finance.model.rate;

import java.util.List;
import java.util.OptionalDouble;
import org.montecell.finance.market.StepCurve;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/** dx = speed·(mean(t) - x)·dt + vol·√x·dW (Cox, Ingersoll and Ross 1985). The Feller condition need not hold. */
public record CirFactor(double start, double speed, StepCurve mean, double vol) {
    /** Stands in for a volatility of 0, and differs from it in no digit that counts. */
    private static final double SMALLEST_VOL = 1e-8;

    /** A bond's price is exp(-constant - loading·x). */
    public record Exponent(double constant, double loading) {}

    /** After a step, x is scale times a noncentral chi-square of this freedom and of noncentrality persistence·x/scale. */
    public record Transition(double scale, double freedom, double persistence) {}

    public CirFactor {
        Require.nonNegative("r0", start);
        Require.nonNegative("speed", speed);
        Require.nonNegative("vol", vol);
        mean.levels().forEach(level -> Require.nonNegative("mean", level));
    }

    /** The Riccati equations, solved backwards over each piece of constant mean, in a form that never divides by vol. */
    public Exponent bond(double time, double maturity) {
        double variance = variance();
        double gamma = Math.sqrt(speed * speed + 2 * variance);
        double constant = 0;
        double loading = 0;
        List<StepCurve.Piece> pieces = mean.pieces(time, maturity);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            double length = pieces.get(i).to() - pieces.get(i).from();
            double reach = Decay.integral(gamma, length);
            double excess = variance * reach * (loading / 2 - 1 / (gamma + speed));
            constant += 2
                    * speed
                    * pieces.get(i).level()
                    * (length / (gamma + speed) + StrictMath.log1p(excess) / variance);
            loading = (loading * (1 - (gamma + speed) * reach / 2) + reach) / (1 + excess);
        }
        return new Exponent(constant, loading);
    }

    /**
     * The exact law of a step over which the mean is constant.
     *
     * @param numeraire the maturity of the bond whose measure it is under; empty for the risk-neutral measure
     */
    public Transition transition(double from, double to, OptionalDouble numeraire) {
        double variance = variance();
        double gamma = numeraire.isPresent() ? Math.sqrt(speed * speed + 2 * variance) : speed;
        double reach = Decay.integral(gamma, to - from);
        double tilt = numeraire.isPresent()
                ? 1 + variance * reach * (bond(to, numeraire.getAsDouble()).loading() / 2 - 1 / (gamma + speed))
                : 1;
        return new Transition(
                variance * reach / (4 * tilt),
                4 * speed * mean.after(from) / variance,
                StrictMath.exp(-gamma * (to - from)) / (tilt * tilt));
    }

    private double variance() {
        return Math.max(vol, SMALLEST_VOL) * Math.max(vol, SMALLEST_VOL);
    }
}
