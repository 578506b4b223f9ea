package org.montecell.finance.model.process;

import java.util.Arrays;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.Require;
import org.montecell.math.random.distribution.Counts;
import org.montecell.math.random.distribution.SpecialForms;
import org.montecell.math.random.distribution.Stable;
import org.montecell.math.random.points.Variate;

/** The processes of one variable whose increments are independent draws from a distribution. */
public final class Increments implements MarkovProcess {
    /** The law of the increment between two times. */
    private interface Law {
        Variate over(double from, double to);
    }

    private final double start;
    private final int factors;
    private final Law law;

    private Increments(double start, int factors, Law law) {
        this.start = start;
        this.factors = factors;
        this.law = law;
    }

    /** The increment over t years is gamma with shape·t as its shape. */
    public static Increments gamma(double start, double shape, double scale) {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
        return new Increments(start, 1, (from, to) -> SpecialForms.gamma(shape * (to - from), scale));
    }

    /** Lévy motion with this law over one year. Over t years the location grows as t, and the scale as t^(1/α). */
    public static Increments stable(double start, Stable yearly) {
        return new Increments(
                start,
                yearly.uniforms(),
                (from, to) -> new Stable(
                        yearly.alpha(),
                        yearly.beta(),
                        yearly.location() * (to - from),
                        yearly.scale() * StrictMath.pow(to - from, 1 / yearly.alpha())));
    }

    /** A count of events. Each intensity, in events a year, holds up to its time, and the last one for ever. */
    public static Increments poisson(Schedule times, double[] intensities) {
        Require.that(
                times.get(0) > 0,
                "the first time in intensity",
                times.get(0),
                "be positive, since each intensity holds up to its time");
        double[] rates = Arrays.stream(intensities)
                .map(rate -> Require.nonNegative("intensity", rate))
                .toArray();
        return new Increments(0, 1, (from, to) -> {
            double expected = 0;
            for (int k = Math.min(times.countUpTo(from), rates.length - 1); k < rates.length; k++) {
                double end = k == rates.length - 1 ? to : Math.min(to, times.get(k));
                expected += rates[k] * (end - Math.max(from, k == 0 ? 0 : times.get(k - 1)));
                if (end == to) {
                    break;
                }
            }
            return Counts.poisson(expected);
        });
    }

    @Override
    public double[] today() {
        return new double[] {start};
    }

    @Override
    public int factors() {
        return factors;
    }

    @Override
    public Transition transition(double from, double to) {
        Variate increment = law.over(from, to);
        return (state, normals) -> {
            double[] uniforms = new double[factors];
            for (int lane = 0; lane < state[0].length; lane++) {
                for (int k = 0; k < factors; k++) {
                    uniforms[k] = MarkovProcess.uniform(normals[k][lane]);
                }
                state[0][lane] += increment.from(uniforms)[0];
            }
        };
    }
}
