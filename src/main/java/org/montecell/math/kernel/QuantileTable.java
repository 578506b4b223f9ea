package org.montecell.math.kernel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Hermite;
import org.montecell.math.numerics.Normal;
import org.montecell.math.numerics.Quadrature;

/**
 * Turns normal draws into draws of a positive variable, by inversion through a table. Unlike rejection, this uses one
 * coordinate of a low-discrepancy point, and moves smoothly with the parameters. Quantiles are good to about 1e-8.
 *
 * <p>The density of the variable's logarithm is integrated outwards from its mode. The logarithm is then a cubic Hermite
 * spline in the normal draw.
 */
public final class QuantileTable {
    private static final double WIDEST_DRAW = 8.5;
    private static final int INTERVALS = 2048;
    private static final double SPACING = 2 * WIDEST_DRAW / INTERVALS;

    /** The integration stops where the log density has fallen this far, well beyond the widest draw. */
    private static final double DEPTH = 70;

    /** A bumped model mostly needs the tables that the original had. Each cache holds at most 2 MB. */
    private static final Cache<Double, QuantileTable> GAMMAS = recent();

    private static final Cache<Double, QuantileTable> INVERSE_GAUSSIANS = recent();

    private final double[] logs = new double[INTERVALS + 2];
    private final double[] slopes = new double[INTERVALS + 2];

    /** The gamma distribution of this shape, scaled to mean 1. */
    public static QuantileTable gamma(double shape) {
        double bounded = bounded(shape);
        return GAMMAS.get(bounded, key -> new QuantileTable(y -> bounded * (y - StrictMath.expm1(y)), 0));
    }

    /** The inverse Gaussian distribution of mean 1 and variance 1/shape. */
    public static QuantileTable inverseGaussian(double wanted) {
        double shape = bounded(wanted);
        double mode = -StrictMath.log1p(0.5 / shape + 0.25 / shape / shape / (1 + Math.sqrt(1 + 0.25 / shape / shape)));
        return INVERSE_GAUSSIANS.get(
                shape,
                key -> new QuantileTable(
                        y -> -y / 2 - 2 * shape * StrictMath.sinh(y / 2) * StrictMath.sinh(y / 2), mode));
    }

    private static Cache<Double, QuantileTable> recent() {
        return Caffeine.newBuilder().maximumSize(64).executor(Runnable::run).build();
    }

    /** At the upper bound the variable is 1 to seven digits. At the lower, it is 0 on all but one path in a billion. */
    private static double bounded(double shape) {
        if (Double.isNaN(shape)) {
            throw new InvalidInputException(
                    "the model's parameters are too large to simulate. Check that they are decimals");
        }
        return Math.max(1e-11, Math.min(1e14, shape));
    }

    /** The log density, up to a constant, must be concave. */
    private QuantileTable(DoubleUnaryOperator logDensity, double mode) {
        double peak = logDensity.applyAsDouble(mode);
        DoubleUnaryOperator density = y -> StrictMath.exp(logDensity.applyAsDouble(y) - peak);
        double[] y = DoubleStream.concat(
                        march(logDensity, mode, -1),
                        DoubleStream.concat(DoubleStream.of(mode), march(logDensity, mode, 1)))
                .sorted()
                .toArray();
        // Each tail is summed from its own end, so that both keep their relative accuracy.
        double[] below = new double[y.length];
        double[] above = new double[y.length];
        double[] masses = IntStream.range(1, y.length)
                .mapToDouble(i -> Quadrature.threePoint(density, y[i - 1], y[i]))
                .toArray();
        for (int i = 1; i < y.length; i++) {
            below[i] = below[i - 1] + masses[i - 1];
            above[y.length - 1 - i] = above[y.length - i] + masses[y.length - 1 - i];
        }
        double total = above[0];
        double[] z = new double[y.length];
        double[] dy = new double[y.length];
        for (int i = 1; i < y.length - 1; i++) {
            z[i] = below[i] < above[i] ? Normal.inverse(below[i] / total) : -Normal.inverse(above[i] / total);
            dy[i] = Normal.density(z[i]) * total / density.applyAsDouble(y[i]);
        }
        int left = 1;
        for (int node = 0; node < logs.length; node++) {
            double draw = node * SPACING - WIDEST_DRAW;
            while (left < y.length - 3 && z[left + 1] < draw) {
                left++;
            }
            double width = z[left + 1] - z[left];
            logs[node] = Hermite.value(
                    y[left], y[left + 1], dy[left] * width, dy[left + 1] * width, (draw - z[left]) / width);
            slopes[node] = SPACING * Normal.density(draw) * total / density.applyAsDouble(logs[node]);
        }
    }

    /** Points away from the mode, close enough together for the log density to be nearly straight between them. */
    private static DoubleStream march(DoubleUnaryOperator logDensity, double mode, int direction) {
        DoubleStream.Builder points = DoubleStream.builder();
        double floor = logDensity.applyAsDouble(mode) - DEPTH;
        double y = mode;
        double step = direction * 1e-3;
        for (double here = logDensity.applyAsDouble(y); here > floor; ) {
            double next = logDensity.applyAsDouble(y + step);
            double bend = logDensity.applyAsDouble(y + step / 2) - (here + next) / 2;
            // The last test keeps the steps short where the density is flat and then falls as a cliff.
            if (here - next <= 0.1 && Math.abs(bend) <= 1e-4 && Math.abs(step) <= 0.05 * (1 + Math.abs(y))) {
                y += step;
                here = next;
                points.add(y);
                step *= 1.25;
            } else {
                step /= 2;
            }
        }
        return points.build();
    }

    /** The logarithm of the quantile at the probability Φ(normal). */
    public double logQuantile(double normal) {
        double position = (Math.max(-WIDEST_DRAW, Math.min(WIDEST_DRAW, normal)) + WIDEST_DRAW) * (1 / SPACING);
        int left = (int) position;
        return Hermite.value(logs[left], logs[left + 1], slopes[left], slopes[left + 1], position - left);
    }

    /** Draws with the given mean, one for each normal. */
    public void draw(double[] normals, double mean, double[] out, Workspace workspace) {
        for (int i = 0; i < normals.length; i++) {
            out[i] = Math.max(-300, logQuantile(normals[i]));
        }
        workspace.exp(out, mean, out);
    }
}
