package org.montecell.finance.model.rate;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
 */
public record GaussianFactors(List<Double> speeds, List<Double> vols, CorrelationMatrix correlation) {

    public GaussianFactors {
        speeds = List.copyOf(speeds);
        vols = List.copyOf(vols);
        Require.that(speeds.size() <= 20, "the number of factors", speeds.size(), "be within the limit of 20");
        speeds.forEach(speed -> Require.that(speed >= -1 && speed <= 1000, "speed", speed, "be from -1 to 1000"));
        vols.forEach(vol -> Require.nonNegative("vol", vol));
        if (vols.size() != speeds.size() || correlation.order() != speeds.size()) {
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
                speeds, vols.stream().map(vol -> vol + amount).toList(), correlation);
    }

    Parameter<GaussianFactors> speedParameter() {
        return Parameter.ofList("speed", speeds, moved -> new GaussianFactors(moved, vols, correlation));
    }

    Parameter<GaussianFactors> volParameter() {
        return Parameter.ofList("vol", vols, moved -> new GaussianFactors(speeds, moved, correlation));
    }

    Parameter<GaussianFactors> correlationParameter() {
        return Parameter.ofCorrelation(correlation, moved -> new GaussianFactors(speeds, vols, moved));
    }

    /** How much each factor lowers the log price of a bond with so many years to run. */
    double[] bondLoadings(double years) {
        return speeds.stream()
                .mapToDouble(speed -> Decay.integral(speed, years))
                .toArray();
    }

    /**
     * The covariances, after so long, of the factors and then of the time integral of their sum. The integral's closed
     * forms cancel as a speed nears 0, so they are found by quadrature, which is exact to rounding here.
     */
    double[][] covariance(double time) {
        int n = count();
        double[][] covariance = new double[n + 1][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double a = speeds.get(i);
                double b = speeds.get(j);
                double scale = correlation.get(i, j) * vols.get(i) * vols.get(j);
                covariance[i][j] = scale * Decay.integral(a + b, time);
                covariance[i][n] += scale * integrate(u -> StrictMath.exp(-a * u) * Decay.integral(b, u), time);
                covariance[n][n] += scale * integrate(u -> Decay.integral(a, u) * Decay.integral(b, u), time);
            }
            covariance[n][i] = covariance[i][n];
        }
        return covariance;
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
