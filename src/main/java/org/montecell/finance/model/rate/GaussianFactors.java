package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Decay;
import org.montecell.math.numerics.Quadrature;

/**
 * Correlated Ornstein-Uhlenbeck factors that start at 0: dx(i) = -speed(i)·x(i)·dt + vol(i)·dW(i). Their sum is the
 * random part of the short rate (Glasserman, section 3.3).
 *
 * @param vols one for each factor, for each stretch of time in turn
 * @param ends when each stretch ends. The last goes on for ever.
 */
public record GaussianFactors(List<Double> speeds, List<Double> vols, CorrelationMatrix correlation, Schedule ends) {
    /** With constant volatilities. */
    public GaussianFactors(List<Double> speeds, List<Double> vols, CorrelationMatrix correlation) {
        this(speeds, vols, correlation, Schedule.of("vol", 1));
    }

    public GaussianFactors {
        speeds = List.copyOf(speeds);
        vols = List.copyOf(vols);
        Require.that(speeds.size() <= 20, "the number of factors", speeds.size(), "be within the limit of 20");
        speeds.forEach(speed -> Require.that(speed >= -1 && speed <= 1000, "speed", speed, "be from -1 to 1000"));
        vols.forEach(vol -> Require.nonNegative("vol", vol));
        if (vols.size() != speeds.size() * ends.size() || correlation.order() != speeds.size()) {
            throw new InvalidInputException(
                    "correlation has order " + correlation.order() + ", but there are " + speeds.size() + " factors");
        }
    }

    public int count() {
        return speeds.size();
    }

    double largestVol() {
        return Collections.max(vols);
    }

    GaussianFactors withVolsShifted(double amount) {
        return new GaussianFactors(
                speeds, vols.stream().map(vol -> vol + amount).toList(), correlation, ends);
    }

    Parameter<GaussianFactors> speedParameter() {
        return Parameter.ofList("speed", speeds, moved -> new GaussianFactors(moved, vols, correlation, ends));
    }

    Parameter<GaussianFactors> volParameter() {
        return Parameter.ofList("vol", vols, moved -> new GaussianFactors(speeds, moved, correlation, ends));
    }

    Parameter<GaussianFactors> correlationParameter() {
        return Parameter.ofCorrelation(correlation, moved -> new GaussianFactors(speeds, vols, moved, ends));
    }

    /** How much each factor lowers the log price of a bond with so many years to run. */
    double[] bondLoadings(double years) {
        return speeds.stream()
                .mapToDouble(speed -> Decay.integral(speed, years))
                .toArray();
    }

    /** The times at which the volatilities change. */
    DoubleStream changes() {
        return Arrays.stream(ends.toArray()).limit(ends.size() - 1L);
    }

    /** Of one factor, just after a time. */
    double volAfter(double time, int factor) {
        return vols.get(Math.min(ends.countUpTo(time), ends.size() - 1) * count() + factor);
    }

    /** ∫ cov(dx(i), dx(j))·f(to - t) from one time to another, given the integral of f from 0. */
    private double accumulated(int i, int j, double from, double to, DoubleUnaryOperator integral) {
        double sum = 0;
        double start = from;
        for (int stretch = Math.min(ends.countUpTo(from), ends.size() - 1); start < to; stretch++) {
            double end = stretch == ends.size() - 1 ? to : Math.min(to, ends.get(stretch));
            sum += correlation.get(i, j)
                    * vols.get(stretch * count() + i)
                    * vols.get(stretch * count() + j)
                    * (integral.applyAsDouble(to - start) - (end == to ? 0 : integral.applyAsDouble(to - end)));
            start = end;
        }
        return sum;
    }

    /** The covariances of the factors at one time, given them at an earlier one. */
    double[][] stateCovariance(double from, double to) {
        double[][] covariance = new double[count()][count()];
        for (int i = 0; i < count(); i++) {
            for (int j = 0; j < count(); j++) {
                double speed = speeds.get(i) + speeds.get(j);
                covariance[i][j] = accumulated(i, j, from, to, time -> Decay.integral(speed, time));
            }
        }
        return covariance;
    }

    /**
     * The same, and then those of the time integral of their sum. The integral's closed forms cancel as a speed nears 0,
     * so they are found by quadrature, which is exact to rounding here.
     */
    double[][] covariance(double from, double to) {
        int n = count();
        double[][] states = stateCovariance(from, to);
        double[][] covariance = new double[n + 1][n + 1];
        for (int i = 0; i < n; i++) {
            System.arraycopy(states[i], 0, covariance[i], 0, n);
            for (int j = 0; j < n; j++) {
                double a = speeds.get(i);
                double b = speeds.get(j);
                covariance[i][n] += accumulated(
                        i, j, from, to, time -> integrate(u -> StrictMath.exp(-a * u) * Decay.integral(b, u), time));
                covariance[n][n] += accumulated(
                        i, j, from, to, time -> integrate(u -> Decay.integral(a, u) * Decay.integral(b, u), time));
            }
            covariance[n][i] = covariance[i][n];
        }
        return covariance;
    }

    /** From today. */
    double[][] covariance(double time) {
        return covariance(0, time);
    }

    private double integrate(DoubleUnaryOperator function, double time) {
        double layer = Math.min(time, 30 / Math.max(1e-9, Collections.max(speeds)));
        Quadrature quadrature = new Quadrature(function, 1e-17);
        return quadrature.over(0, layer) + (layer < time ? quadrature.over(layer, time) : 0);
    }

    /** uᵀ·C·v, over as many variables as the weights have. */
    static double form(double[][] covariance, double[] u, double[] v) {
        return IntStream.range(0, u.length)
                .mapToDouble(i -> u[i] * VectorOps.dot(v, covariance[i]))
                .reduce(0, Double::sum);
    }
}
