package org.montecell.math.random.distribution;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.tan;

import org.montecell.math.check.Require;
import org.montecell.math.random.points.Variate;

/**
 * A stable law, sampled from two uniforms by the method of Chambers, Mallows and Stuck (1976). The parameters are those of
 * Samorodnitsky and Taqqu, known as S1: at alpha 2 the variance is 2·scale², and above alpha 1 the mean is the location.
 */
public record Stable(double alpha, double beta, double location, double scale) implements Variate {
    private static final double HALF_PI = Math.PI / 2;

    public Stable {
        Require.that(alpha > 0 && alpha <= 2, "alpha", alpha, "be above 0 and at most 2");
        Require.that(Math.abs(beta) <= 1, "beta", beta, "lie between -1 and 1");
        Require.positive("scale", scale);
    }

    @Override
    public int uniforms() {
        return 2;
    }

    @Override
    public int values() {
        return 1;
    }

    @Override
    public double[] from(double[] uniforms) {
        return new double[] {draw(uniforms[0], uniforms[1])};
    }

    public double draw(double first, double second) {
        double angle = Math.PI * (first - 0.5);
        double exponential = -log(second);
        if (alpha == 1) {
            double tilted = HALF_PI + beta * angle;
            double standard = tilted * tan(angle) - beta * log(HALF_PI * exponential * cos(angle) / tilted);
            return location + scale * (standard + beta * log(scale)) / HALF_PI;
        }
        double skew = StrictMath.atan(beta * tan(HALF_PI * alpha));
        double turned = alpha * angle + skew;
        // In logarithms, since for a small alpha the factors overflow before their product does.
        double size =
                ((1 - alpha) * log(Math.abs(cos(angle - turned)) / exponential) - log(cos(skew) * cos(angle))) / alpha;
        return location + sin(turned) * StrictMath.exp(size + log(scale));
    }
}
