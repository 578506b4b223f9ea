package org.montecell.math.random.distribution;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;

import java.util.function.DoubleUnaryOperator;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/** The distributions whose three functions all have formulas (Jäckel, section 2.3). */
public final class ClosedForms {
    /** A distribution given by its three functions. */
    private record Formulas(DoubleUnaryOperator pdf, DoubleUnaryOperator cumulative, DoubleUnaryOperator inverse)
            implements Distribution {
        @Override
        public double density(double x) {
            return pdf.applyAsDouble(x);
        }

        @Override
        public double cdf(double x) {
            return cumulative.applyAsDouble(x);
        }

        @Override
        public double quantile(double p) {
            return inverse.applyAsDouble(p);
        }
    }

    private ClosedForms() {}

    public static Distribution uniform(double min, double max) {
        double width = Require.that(max > min, "max", max, "be above min, " + Decimals.exact(min)) - min;
        Require.finite("max less min", width);
        return new Formulas(
                x -> x < min || x > max ? 0 : 1 / width,
                x -> Math.max(0, Math.min(1, (x - min) / width)),
                p -> p == 1 ? max : min + p * width);
    }

    public static Distribution normal(double mean, double sd) {
        return shifted(
                new Formulas(Normal::density, Normal::cdf, ClosedForms::normalQuantile),
                mean,
                Require.positive("sd", sd));
    }

    /** The exponential of a normal variable with mean mu and standard deviation sigma. */
    public static Distribution lognormal(double mu, double sigma) {
        Require.positive("sigma", sigma);
        return new Formulas(
                x -> x <= 0 ? 0 : Normal.density((log(x) - mu) / sigma) / sigma / x,
                x -> x <= 0 ? 0 : Normal.cdf((log(x) - mu) / sigma),
                p -> exp(mu + sigma * normalQuantile(p)));
    }

    public static Distribution exponential(double rate) {
        Require.positive("rate", rate);
        return new Formulas(
                x -> x < 0 ? 0 : rate * exp(-rate * x), x -> x < 0 ? 0 : -expm1(-rate * x), p -> -log1p(-p) / rate);
    }

    /** The tails are measured from their own ends, where π·(p - ½) would have lost their digits. */
    public static Distribution cauchy(double location, double scale) {
        return shifted(
                new Formulas(
                        z -> 1 / (Math.PI * (1 + z * z)),
                        z -> StrictMath.atan2(1, -z) / Math.PI,
                        p -> Math.abs(p - 0.5) <= 0.25
                                ? StrictMath.tan(Math.PI * (p - 0.5))
                                : Math.signum(p - 0.5) / StrictMath.tan(Math.PI * Math.min(p, 1 - p))),
                location,
                scale);
    }

    /** P(X > x) = (scale/x)^shape. */
    public static Distribution pareto(double shape, double scale) {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
        return new Formulas(
                x -> x < scale ? 0 : shape / x * exp(-shape * log1p((x - scale) / scale)),
                x -> x < scale ? 0 : -expm1(-shape * log1p((x - scale) / scale)),
                p -> scale * exp(-log1p(-p) / shape));
    }

    /** P(Z > z) = (1 + shape·z)^(-1/shape): exponential at shape 0, and bounded above for a negative shape. */
    public static Distribution generalisedPareto(double shape, double location, double scale) {
        if (shape == 0) {
            return shifted(exponential(1), location, scale);
        }
        return shifted(
                new Formulas(
                        z -> z < 0 || shape * z < -1 ? 0 : shape == -1 ? 1 : exp(-(1 + 1 / shape) * log1p(shape * z)),
                        z -> z < 0 ? 0 : -expm1(-log1p(Math.max(-1, shape * z)) / shape),
                        p -> expm1(-shape * log1p(-p)) / shape),
                location,
                scale);
    }

    /** P(X > x) = exp(-(x/scale)^shape). */
    public static Distribution weibull(double shape, double scale) {
        Require.positive("shape", shape);
        return shifted(
                new Formulas(
                        z -> z <= 0
                                ? (z < 0 ? 0 : shape * pow(0, shape - 1))
                                : shape * exp((shape - 1) * log(z) - pow(z, shape)),
                        z -> z < 0 ? 0 : -expm1(-pow(z, shape)),
                        p -> pow(-log1p(-p), 1 / shape)),
                0,
                scale);
    }

    /** The law of maxima: P(Z ≤ z) = exp(-exp(-z)). */
    public static Distribution gumbel(double location, double scale) {
        return shifted(new Formulas(z -> exp(-z - exp(-z)), z -> exp(-exp(-z)), p -> -log(-log(p))), location, scale);
    }

    /** The distribution of location + scale·Z. */
    public static Distribution shifted(Distribution standard, double location, double scale) {
        Require.positive("scale", scale);
        DoubleUnaryOperator standardised =
                x -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, (x - location) / scale));
        return new Formulas(
                x -> standard.density(standardised.applyAsDouble(x)) / scale,
                x -> standard.cdf(standardised.applyAsDouble(x)),
                p -> location + scale * standard.quantile(p));
    }

    private static double normalQuantile(double p) {
        return p == 0 ? Double.NEGATIVE_INFINITY : p == 1 ? Double.POSITIVE_INFINITY : Normal.inverse(p);
    }
}
