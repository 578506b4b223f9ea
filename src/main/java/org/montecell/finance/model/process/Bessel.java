package org.montecell.finance.model.process;

import java.util.Arrays;
import org.montecell.math.check.Require;
import org.montecell.math.random.distribution.Counts;
import org.montecell.math.random.distribution.SpecialForms;

/**
 * The distance from the origin of a Brownian motion in any number of dimensions, whole or not (Jäckel, section 3.6). Below
 * 2 dimensions it reaches 0 and is reflected, and in 0 dimensions it stays there. Over a step, R²/Δt is noncentral
 * chi-square with the last R²/Δt as its noncentrality (Glasserman, section 3.4.1).
 */
public record Bessel(double start, double dimension) implements MarkovProcess {
    /** The least degrees of freedom that the chi-square distribution takes. */
    private static final double LEAST_DF = 1e-6;

    public Bessel {
        Require.nonNegative("start", start);
        Require.that(
                dimension == 0 || (dimension >= LEAST_DF && dimension <= 1e6),
                "dimension",
                dimension,
                "be 0, or from 1e-6 to 1e6");
    }

    @Override
    public double[] today() {
        return new double[] {start};
    }

    @Override
    public int factors() {
        return 2;
    }

    @Override
    public Transition transition(double from, double to) {
        double root = Math.sqrt(to - from);
        return (state, normals) -> Arrays.setAll(
                state[0], lane -> root * Math.sqrt(square(state[0][lane] / root, normals[0][lane], normals[1][lane])));
    }

    /** One dimension carries all the noncentrality. With less than one, a Poisson count adds to the degrees of freedom instead. */
    private double square(double centre, double first, double second) {
        if (dimension == 1 || dimension - 1 >= LEAST_DF) {
            return (centre + first) * (centre + first) + chiSquare(dimension - 1, second);
        }
        Require.that(
                centre <= 5e5,
                "the process over the root of a step",
                centre,
                "be within the limit of 500,000 below 1 dimension");
        return chiSquare(
                dimension + 2 * Counts.poisson(centre * centre / 2).quantile(MarkovProcess.uniform(first)), second);
    }

    private static double chiSquare(double df, double normal) {
        return df == 0 ? 0 : SpecialForms.chiSquare(df).quantile(MarkovProcess.uniform(normal));
    }
}
