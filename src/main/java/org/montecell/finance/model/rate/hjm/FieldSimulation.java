package org.montecell.finance.model.rate.hjm;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.rate.AffineSimulator;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Decay;

/**
 * The field in Fourier modes over maturities up to L. With ν = kπ/L, the forward rate for maturity τ moves by
 * c(0)·dW(0) + Σ c(k)·(cos ντ·dW(k) + sin ντ·dW'(k)), where c(k)² are the cosine coefficients of the covariance. The
 * states are those Brownian motions, lowest mode first, and then the random part of the bank account's logarithm.
 *
 * <p>The martingale scheme rolls the bank account over each step at the bond rate, with the drift that makes deflated
 * bonds exact martingales. It has no bias in time, and needs no steps but the dates. The Euler scheme is Häppölä's: the
 * continuous drift, and the rectangle rule for the integral of the short rate.
 */
final class FieldSimulation {
    private static final double VARIANCE_TOLERANCE = 1e-4;
    private static final double EULER_STEPS_PER_YEAR = 32;

    private final RateCurve curve;
    private final FieldCovariance covariance;
    private final List<Observable> observables;
    private final TimeGrid grid;
    private final boolean martingale;
    private final double span;

    /** Whether the numeraire is the bond that matures on the last date. */
    private final boolean forward;

    /** c(k)². */
    private final double[] weights;

    private final int factors;
    private final Map<Double, Double> variances = new HashMap<>();

    FieldSimulation(
            RateCurve curve,
            FieldCovariance covariance,
            OptionalInt modes,
            List<Observable> observables,
            Discretisation asked) {
        forward = asked.measure().usesBond();
        this.curve = curve;
        this.covariance = covariance;
        this.observables = observables;
        martingale = asked.schemeAmong(Scheme.MARTINGALE, Scheme.EULER) == Scheme.MARTINGALE;
        grid = asked.grid(
                TimeGrid.futureDates(observables.stream().mapToDouble(Observable::time)),
                martingale ? 0 : EULER_STEPS_PER_YEAR,
                0);
        span = Math.max(1e-6, Observable.reach(observables));
        double decay = covariance.decay();
        weights = IntStream.rangeClosed(
                        0, modes.orElseGet(() -> asked.leastFactors() > 0 ? asked.leastFactors() / 2 : enoughModes()))
                .mapToDouble(k -> covariance.vol()
                        * covariance.vol()
                        * (k == 0
                                ? Decay.integral(decay, span) / span
                                : 2
                                        * decay
                                        / span
                                        * (1 - (k % 2 == 0 ? 1 : -1) * StrictMath.exp(-decay * span))
                                        / (decay * decay + frequency(k) * frequency(k))))
                .toArray();
        factors = 2 * weights.length - 1;
        Require.that(
                (double) factors * (grid.size() + observables.size()) <= 4e6,
                "the number of modes",
                weights.length - 1,
                "be smaller for so many dates");
        Job.current().reserve(MemoryUse.TABLES, 2L * Double.BYTES * factors * (grid.size() + observables.size()));
    }

    /** The modes beyond K hold about 4·decay·L³/(3π⁴·K³) of a bond's variance, in the units of the double integral. */
    private int enoughModes() {
        double shortest = observables.stream()
                .mapToDouble(each -> each instanceof Observable.ZeroBond bond ? bond.maturity() - bond.time() : span)
                .filter(gap -> gap > 0)
                .min()
                .orElse(span);
        double needed = span
                * StrictMath.cbrt(4
                        * covariance.decay()
                        / (3 * StrictMath.pow(Math.PI, 4) * VARIANCE_TOLERANCE * covariance.doubleIntegral(shortest)));
        // The short rate is a single point of the field, and its variance converges only as 1/K.
        int least = observables.stream().anyMatch(Observable.ShortRate.class::isInstance) ? 128 : 8;
        return (int) Math.max(least, Math.min(FieldCovariance.MAX_MODES, 4 * Math.ceil(needed / 4)));
    }

    private double frequency(int mode) {
        return mode * Math.PI / span;
    }

    PathSimulator simulator() {
        List<double[]> accruals = IntStream.range(0, grid.size())
                .mapToObj(step -> martingale
                        ? integrated(grid.time(step), grid.time(step + 1), 1)
                        : Arrays.stream(pointwise(grid.time(step)))
                                .map(loading -> loading * grid.length(step))
                                .toArray())
                .toList();
        // Girsanov: under the forward measure each motion drifts by the numeraire's loading on it.
        List<double[]> drifts = IntStream.range(0, forward ? grid.size() : 0)
                .mapToObj(step -> integrated(grid.time(step + 1), grid.time(grid.size()), -grid.length(step)))
                .toList();
        AffineSimulator.Stepper stepper = (step, increments, states, workspace) -> {
            VectorOps.addCombination(states[factors], 1, accruals.get(step), i -> states[i], 0, factors);
            for (int factor = 0; factor < factors; factor++) {
                VectorOps.addScaled(states[factor], Math.sqrt(grid.length(step)), increments.normals(step, factor));
                if (forward) {
                    VectorOps.affine(drifts.get(step)[factor], 1, states[factor], states[factor]);
                }
            }
        };
        return new AffineSimulator(
                grid,
                factors,
                (martingale ? "martingale, " : "euler, ") + (weights.length - 1) + " modes",
                !martingale,
                Collections.nCopies(factors + 1, 0.0),
                stepper,
                new Outputs<>("hjm_field", grid, observables, this::writer));
    }

    private Outputs.@Nullable Writer<AffineSimulator.State> writer(Observable observable) {
        double time = observable.time();
        int taken = grid.steps().countUpTo(time);
        if (observable instanceof Observable.ZeroBond bond) {
            return AffineSimulator.exponential(
                    curve.discount(bond.maturity()) / curve.discount(time),
                    (deflatedVariance(taken, time) - deflatedVariance(taken, bond.maturity())) / 2,
                    integrated(time, bond.maturity(), -1));
        }
        if (observable instanceof Observable.Deflator && forward) {
            double last = grid.time(grid.size());
            return AffineSimulator.exponential(
                    curve.discount(time),
                    (deflatedVariance(taken, last) - deflatedVariance(taken, time)) / 2,
                    integrated(time, last, 1));
        }
        if (observable instanceof Observable.Deflator) {
            double[] account = new double[factors + 1];
            account[factors] = -1;
            double drift = martingale
                    ? deflatedVariance(taken, time) / 2
                    : IntStream.range(0, taken)
                            .mapToDouble(step -> grid.length(step) * varianceRate(grid.time(step)) / 2)
                            .reduce(0, Double::sum);
            return AffineSimulator.exponential(curve.discount(time), -drift, account);
        }
        return observable instanceof Observable.ShortRate
                ? AffineSimulator.affine(curve.forwardRate(time) + varianceRate(time) / 2, pointwise(time))
                : null;
    }

    /** Each Brownian motion's loading on the forward rate for one maturity. */
    private double[] pointwise(double maturity) {
        return IntStream.range(0, factors)
                .mapToDouble(i -> Math.sqrt(weights[(i + 1) / 2])
                        * (i > 0 && i % 2 == 0
                                ? StrictMath.sin(frequency(i / 2) * maturity)
                                : StrictMath.cos(frequency((i + 1) / 2) * maturity)))
                .toArray();
    }

    /** The same, integrated over maturities, and times a scale. */
    private double[] integrated(double from, double to, double scale) {
        double[] loadings = pointwise((from + to) / 2);
        Arrays.setAll(loadings, i -> scale * loadings[i] * window((i + 1) / 2, to - from));
        return loadings;
    }

    /** A wave's integral over an interval of this length, over its value in the middle. */
    private double window(int mode, double length) {
        return mode == 0 ? length : 2 * StrictMath.sin(frequency(mode) * length / 2) / frequency(mode);
    }

    /** The variance a year of the log price of a bond with so long to run. */
    private double varianceRate(double years) {
        return variances.computeIfAbsent(
                years,
                x -> IntStream.range(0, weights.length)
                        .mapToDouble(k -> weights[k] * window(k, x) * window(k, x))
                        .reduce(0, Double::sum));
    }

    /** The variance of a deflated bond's log price after so many steps: over the steps, or else in continuous time. */
    private double deflatedVariance(int taken, double maturity) {
        if (martingale) {
            return IntStream.range(0, taken)
                    .mapToDouble(step -> grid.length(step) * varianceRate(maturity - grid.time(step + 1)))
                    .reduce(0, Double::sum);
        }
        DoubleUnaryOperator primitive = x -> weights[0] * x * x * x / 3
                + IntStream.range(1, weights.length)
                        .mapToDouble(k -> 2
                                * weights[k]
                                * (x - StrictMath.sin(frequency(k) * x) / frequency(k))
                                / (frequency(k) * frequency(k)))
                        .reduce(0, Double::sum);
        return primitive.applyAsDouble(maturity) - primitive.applyAsDouble(maturity - grid.time(taken));
    }
}
