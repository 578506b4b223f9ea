package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Decay;

/**
 * One Gaussian factor. The state is the short rate less today's forward rate for that time, so dx = (y(t) - speed·x)·dt +
 * vol·dW, where y is the variance of x (Andersen and Piterbarg 2010, section 10.1.2).
 */
record GaussianDiffusion(DiscountCurve curve, DoubleUnaryOperator forwardRates, GaussianFactors factor)
        implements Diffusion {
    private double variance(double time) {
        return factor.stateCovariance(0, time)[0][0];
    }

    private double speed() {
        return factor.speeds().get(0);
    }

    @Override
    public double start() {
        return 0;
    }

    /** A long bond's value lies on paths of low rates. */
    @Override
    public double extreme(Horizon horizon, double deviations) {
        double tilt = Diffusion.timesTo(horizon)
                .map(time -> variance(time) * Decay.integral(speed(), horizon.reach() - time))
                .max()
                .orElseThrow();
        return deviations
                        * Math.sqrt(Diffusion.timesTo(horizon)
                                .map(this::variance)
                                .max()
                                .orElseThrow())
                - (deviations < 0 ? tilt : 0);
    }

    @Override
    public StateScale scale(Horizon horizon) {
        return StateScale.LINEAR;
    }

    @Override
    public void coefficients(double from, double to, double[] states, Coefficients out) {
        VectorOps.affine(variance((from + to) / 2), -speed(), states, out.drift());
        double vol = factor.volAfter((from + to) / 2, 0);
        Arrays.fill(out.variance(), vol * vol);
        VectorOps.copy(states, out.rate());
    }

    @Override
    public double discount(double time) {
        return curve.discount(time);
    }

    @Override
    public Optional<Reading> reading(Observable observable) {
        double time = observable.time();
        if (observable instanceof Observable.ZeroBond bond) {
            double loading = Decay.integral(speed(), bond.maturity() - time);
            return Optional.of(Reading.exponential(
                    discount(bond.maturity()) / discount(time), -loading * loading * variance(time) / 2, -loading));
        }
        return observable instanceof Observable.ShortRate
                ? Optional.of(Reading.affine(forwardRates.applyAsDouble(time), 1))
                : Optional.empty();
    }

    /** The curve's breaks are all in the known discount. */
    @Override
    public DoubleStream breaks() {
        return factor.changes();
    }
}
