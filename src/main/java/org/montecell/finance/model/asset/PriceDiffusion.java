package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;

/** An asset's price as the state, or in the moving frame its price over its growth, which has no drift. */
public record PriceDiffusion(LocalVariance model, Diffusion.Frame frame) implements Diffusion {
    /** The price for a state of 1. */
    private double unit(double time) {
        return frame == Frame.MOVING ? StrictMath.exp(model.market().logGrowth(time)) : 1;
    }

    /** The factor by which the state is expected to grow. */
    private double growth(double time) {
        return frame == Frame.MOVING ? 1 : StrictMath.exp(model.market().logGrowth(time));
    }

    @Override
    public double start() {
        return model.market().spot();
    }

    private DoubleStream times(Horizon horizon) {
        return DoubleStream.concat(Diffusion.timesTo(horizon), breaks().filter(time -> time < horizon.expiry()));
    }

    @Override
    public double extreme(Horizon horizon, double deviations) {
        return Diffusion.furthest(
                times(horizon).map(time -> growth(time) * model.quantile(time, deviations)), deviations);
    }

    @Override
    public StateScale scale(Horizon horizon) {
        DoubleSummaryStatistics growths = times(horizon).map(this::growth).summaryStatistics();
        return model.spreadScale(growths.getMin(), growths.getMax());
    }

    @Override
    public void coefficients(double from, double to, double[] states, Coefficients out) {
        double unit = unit((from + to) / 2);
        double carry = (model.market().logGrowth(to) - model.market().logGrowth(from)) / (to - from);
        VectorOps.affine(0, frame == Frame.MOVING ? 0 : carry, states, out.drift());
        VectorOps.affine(0, unit, states, out.variance());
        model.localVariances(from, to, out.variance(), out.variance());
        VectorOps.affine(0, 1 / (unit * unit), out.variance(), out.variance());
        Arrays.fill(out.rate(), 0);
    }

    @Override
    public double discount(double time) {
        return model.market().rate().discount(time);
    }

    @Override
    public Optional<Reading> reading(Observable observable) {
        double time = observable.time();
        if (observable.equals(new Observable.Price(0, time))) {
            return Optional.of(Reading.affine(0, unit(time)));
        }
        return observable instanceof Observable.ZeroBond bond
                ? Optional.of(Reading.affine(discount(bond.maturity()) / discount(time), 0))
                : Optional.empty();
    }

    @Override
    public DoubleStream breaks() {
        return DoubleStream.concat(model.breaks(), model.bends());
    }
}
