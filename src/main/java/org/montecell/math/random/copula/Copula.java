package org.montecell.math.random.copula;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.numerics.Normal;
import org.montecell.math.random.distribution.Distribution;
import org.montecell.math.random.distribution.SpecialForms;
import org.montecell.math.random.points.Variate;

/**
 * Dependent uniforms (Jäckel, section 5.2).
 *
 * @param values the number of dimensions
 * @param shared how many more uniforms a draw takes than it gives, for a factor that all its coordinates share
 */
public record Copula(int values, int shared, UnaryOperator<double[]> sampler) implements Variate {
    /** With fewer, the chi-square variable underflows. */
    private static final double MIN_DF = 0.1;

    public static Copula gaussian(CorrelationMatrix correlation) {
        CorrelatedNormals normals = new CorrelatedNormals(correlation);
        return new Copula(
                correlation.order(),
                0,
                uniforms ->
                        Arrays.stream(normals.from(uniforms)).map(Normal::cdf).toArray());
    }

    /** The last uniform gives the chi-square variable. */
    public static Copula studentT(CorrelationMatrix correlation, double df) {
        Require.that(df >= MIN_DF, "df", df, "be at least 0.1");
        CorrelatedNormals normals = new CorrelatedNormals(correlation);
        Distribution chiSquare = SpecialForms.chiSquare(df);
        Distribution margin = SpecialForms.studentT(df);
        return new Copula(correlation.order(), 1, uniforms -> {
            double scale =
                    Math.sqrt(Math.max(Double.MIN_NORMAL, chiSquare.quantile(uniforms[correlation.order()])) / df);
            return Arrays.stream(normals.from(uniforms))
                    .map(z -> margin.cdf(z / scale))
                    .toArray();
        });
    }

    /** The correlation that gives a Gaussian or Student copula this Kendall's tau. */
    public static double correlationFor(double tau) {
        return StrictMath.sin(Math.PI / 2 * Require.that(Math.abs(tau) <= 1, "tau", tau, "lie between -1 and 1"));
    }

    static Copula independent(int dimensions) {
        return new Copula(dimensions, 0, double[]::clone);
    }

    @Override
    public int uniforms() {
        return values + shared;
    }

    /** Rounding never takes a value to 0 or 1, where a quantile may be infinite. */
    @Override
    public double[] from(double[] uniforms) {
        double[] dependent = sampler.apply(uniforms);
        Arrays.setAll(dependent, k -> Math.max(Double.MIN_NORMAL, Math.min(1 - 0x1p-53, dependent[k])));
        return dependent;
    }
}
