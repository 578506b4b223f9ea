package org.montecell.finance.model.rate;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Decay;

/**
 * One square-root factor. The state is the short rate over a unit that grows with its expectation, which leaves little
 * drift where the volatility is too low to hide it, and keeps the boundary at 0.
 */
record CirDiffusion(CirFactor factor) implements Diffusion {
    private double expected(double time) {
        double rate = factor.start();
        for (StepCurve.Piece piece : factor.mean().pieces(0, time)) {
            rate -= (piece.level() - rate) * StrictMath.expm1(-factor.speed() * (piece.to() - piece.from()));
        }
        return rate;
    }

    /** The short rate for a state of 1. The offset, about twice a year's deviation, keeps it gentle for a start near 0. */
    private double unit(double time) {
        double level = Math.max(factor.start(), Collections.max(factor.mean().levels()));
        double offset = 2 * factor.vol() * Math.sqrt(level) + 1e-4;
        return (expected(time) + offset) / (factor.start() + offset);
    }

    @Override
    public double start() {
        return factor.start();
    }

    /** The root of the rate has a constant volatility. */
    @Override
    public double extreme(Horizon horizon, double deviations) {
        DoubleStream extremes = Diffusion.timesTo(horizon).map(time -> {
            double spread = factor.vol() / 2 * Math.sqrt(Decay.integral(factor.speed(), time));
            double root = Math.max(0, Math.sqrt(expected(time)) + deviations * spread);
            return root * root / unit(time);
        });
        return Diffusion.furthest(extremes, deviations);
    }

    @Override
    public StateScale scale(Horizon horizon) {
        return new StateScale(0, 0.5);
    }

    @Override
    public void coefficients(double from, double to, double[] states, Coefficients out) {
        double unit = unit((from + to) / 2);
        double growth = StrictMath.log(unit(to) / unit(from)) / (to - from);
        VectorOps.affine(
                factor.speed() * factor.mean().after((from + to) / 2) / unit,
                -factor.speed() - growth,
                states,
                out.drift());
        VectorOps.affine(0, factor.vol() * factor.vol() / unit, states, out.variance());
        VectorOps.affine(0, unit, states, out.rate());
    }

    @Override
    public double discount(double time) {
        return 1;
    }

    @Override
    public Optional<Reading> reading(Observable observable) {
        double unit = unit(observable.time());
        if (observable instanceof Observable.ZeroBond bond) {
            CirFactor.Exponent exponent = factor.bond(bond.time(), bond.maturity());
            return Optional.of(Reading.exponential(1, -exponent.constant(), -exponent.loading() * unit));
        }
        return observable instanceof Observable.ShortRate ? Optional.of(Reading.affine(0, unit)) : Optional.empty();
    }

    @Override
    public DoubleStream breaks() {
        return factor.mean().changes();
    }
}
