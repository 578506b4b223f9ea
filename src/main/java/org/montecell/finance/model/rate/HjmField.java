package org.montecell.finance.model.rate;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/**
 * Forward rates whose moves have covariance vol²·exp(-decay·|gap between maturities|): infinitely many factors, cut off
 * at some number of Fourier modes (after Häppölä).
 *
 * @param modes empty for enough to keep the variance of the shortest bond within 0.05%
 */
public record HjmField(RateCurve curve, double vol, double decay, OptionalInt modes) implements LognormalBonds {
    public static final int MAX_MODES = 2048;

    public HjmField {
        Require.nonNegative("vol", vol);
        Require.that(decay >= 0 && decay <= 1000, "decay", decay, "be from 0 to 1000");
        modes.ifPresent(
                count -> Require.that(count >= 0 && count <= MAX_MODES, "modes", count, "be from 0 to " + MAX_MODES));
    }

    public HjmField withModes(int count) {
        return new HjmField(curve, vol, decay, OptionalInt.of(count));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new FieldSimulation(this, observables, asked).simulator();
    }

    @Override
    public double discount(double time) {
        return curve.discount(time);
    }

    @Override
    public double rateDeviation(double time) {
        return vol * Math.sqrt(time);
    }

    @Override
    public boolean hasOneState() {
        return decay == 0;
    }

    /** Of the whole field, however few modes are simulated. */
    @Override
    public double bondVariance(double expiry, double maturity) {
        return vol * vol * expiry * doubleIntegral(maturity - expiry);
    }

    /** ∫∫ exp(-decay·|u - v|) over a square of this side. */
    double doubleIntegral(double side) {
        double z = decay * side;
        return z < 1e-3
                ? side * side * (1 - z / 3 + z * z / 12 - z * z * z / 60)
                : 2 * (side - Decay.integral(decay, side)) / decay;
    }

    @Override
    public List<RiskFactor> riskFactors(Horizon horizon) {
        return RateModel.fittedFactors(
                this,
                horizon,
                curve,
                moved -> new HjmField(moved, vol, decay, modes),
                vol,
                h -> new HjmField(curve, vol + h, decay, modes));
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return curve.breaks();
    }
}
