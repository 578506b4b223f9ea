package org.montecell.finance.model;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * A model as one state x, with dx = drift·dt + √variance·dW, for finite differences. Payments are discounted by a known
 * curve, and by a further rate that depends on x. Today, x moves one for one with the model's spot, if it has one.
 */
public interface Diffusion {
    /** What the state stands for as time passes. */
    enum Frame {
        /** Whatever leaves it least drift, such as the price over its growth. */
        MOVING,
        /** The asset's price itself, so that a barrier stays on one node. */
        PRICE
    }

    /** An observable, from the states at its time. */
    interface Reading {
        void write(double[] states, double[] out, Workspace workspace);

        static Reading affine(double constant, double slope) {
            return (states, out, workspace) -> VectorOps.affine(constant, slope, states, out);
        }

        /** factor·exp(constant + slope·x). */
        static Reading exponential(double factor, double constant, double slope) {
            return (states, out, workspace) -> {
                VectorOps.affine(constant, slope, states, out);
                workspace.exp(out, factor, out);
            };
        }
    }

    /** The coefficients at each state, a year. */
    @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
    record Coefficients(double[] drift, double[] variance, double[] rate) {}

    double start();

    /** About the furthest that the state gets by the expiry, on a path so many standard deviations up or, if negative, down. */
    double extreme(Horizon horizon, double deviations);

    /** A scale in which it spreads about evenly. */
    StateScale scale(Horizon horizon);

    /** Writes the coefficients' averages over a step, to second order. */
    void coefficients(double from, double to, double[] states, Coefficients out);

    /** The known part of the discount factor from today. */
    double discount(double time);

    /** Empty if the observable is no function of the state. */
    Optional<Reading> reading(Observable observable);

    /** The times at which a coefficient jumps or bends. */
    DoubleStream breaks();

    /** Evenly spaced times up to the expiry, among which to look for an {@link #extreme}. */
    static DoubleStream timesTo(Horizon horizon) {
        return IntStream.rangeClosed(0, 32).mapToDouble(k -> horizon.expiry() * k / 32);
    }

    /** The highest of some values if the deviations are positive, and else the lowest. */
    static double furthest(DoubleStream values, double deviations) {
        return (deviations > 0 ? values.max() : values.min()).orElseThrow();
    }
}
