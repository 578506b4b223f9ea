package org.montecell.finance.engine;

import java.util.OptionalDouble;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.model.Discretisation;
import org.montecell.math.check.Require;
import org.montecell.math.random.Generator;

/**
 * How to simulate.
 *
 * @param tolerance if given, the paths grow from those of the sampling until the standard error is below this
 */
public record Settings(
        Sampling sampling,
        OptionalDouble tolerance,
        Discretisation discretisation,
        VarianceReduction reduction,
        Algorithm algorithm) {
    public static final Settings DEFAULT = new Settings(
            Sampling.DEFAULT,
            OptionalDouble.empty(),
            Discretisation.DEFAULT,
            VarianceReduction.DEFAULT,
            Algorithm.DEFAULT);

    public Settings {
        tolerance.ifPresent(error -> Require.positive("tolerance", error));
    }

    public Settings with(Sampling other) {
        return new Settings(other, tolerance, discretisation, reduction, algorithm);
    }

    public Settings with(VarianceReduction other) {
        return new Settings(sampling, tolerance, discretisation, other, algorithm);
    }

    public Settings with(Discretisation other) {
        return new Settings(sampling, tolerance, other, reduction, algorithm);
    }

    /** For one unit of a product, where the tolerance is meant for so many. */
    public Settings perUnitOf(double notional) {
        return tolerance.isEmpty() || notional == 0
                ? this
                : new Settings(
                        sampling,
                        OptionalDouble.of(tolerance.getAsDouble() / Math.abs(notional)),
                        discretisation,
                        reduction,
                        algorithm);
    }

    public Settings withPaths(long count) {
        return with(sampling.withPaths(count));
    }

    public Settings withSeed(long seed) {
        return with(sampling.withSeed(seed));
    }

    /** The settings with another generator, and the construction that suits it. */
    public Settings withGenerator(Generator generator) {
        return with(sampling.withGenerator(generator));
    }
}
