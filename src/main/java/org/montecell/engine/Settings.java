package org.montecell.engine;

import java.util.OptionalDouble;
import org.montecell.engine.sampling.Sampling;
import org.montecell.model.Discretisation;
import org.montecell.numerics.Require;
import org.montecell.random.Generator;

/**
 * How to simulate.
 *
 * @param tolerance if given, the paths grow from those of the sampling until the standard error is below this
 * @param upperBoundPaths outer paths for the upper bound that a report gives for early exercise; 0 for no bound
 */
public record Settings(
        Sampling sampling,
        OptionalDouble tolerance,
        Discretisation discretisation,
        VarianceReduction reduction,
        long upperBoundPaths) {
    public static final Settings DEFAULT = new Settings(
            Sampling.DEFAULT, OptionalDouble.empty(), Discretisation.DEFAULT, VarianceReduction.DEFAULT, 0);

    public Settings {
        tolerance.ifPresent(error -> Require.positive("tolerance", error));
        Require.that(
                upperBoundPaths == 0 || (upperBoundPaths >= 2 && upperBoundPaths <= 1_000_000),
                "upper_bound_paths",
                (double) upperBoundPaths,
                "be from 2 to a million");
    }

    public Settings with(Sampling other) {
        return new Settings(other, tolerance, discretisation, reduction, upperBoundPaths);
    }

    public Settings with(VarianceReduction other) {
        return new Settings(sampling, tolerance, discretisation, other, upperBoundPaths);
    }

    public Settings with(Discretisation other) {
        return new Settings(sampling, tolerance, other, reduction, upperBoundPaths);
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
