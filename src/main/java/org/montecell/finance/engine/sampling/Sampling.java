package org.montecell.finance.engine.sampling;

import java.util.Set;
import org.montecell.math.check.Require;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;

/**
 * Which paths are drawn.
 *
 * @param paths their number, exactly, but that antithetic pairs round it up to even; Sobol numbers do best with a power of two
 * @param seed any number, 0 included, gives its own reproducible draws
 */
public record Sampling(
        long paths, long seed, Generator generator, Construction construction, Set<Technique> techniques) {
    public static final Sampling DEFAULT = new Sampling(65_536, 1, Generator.SOBOL, Construction.BRIDGE, Set.of());

    /** Moment matching and stratification work within each of 32 groups, which must not be tiny. */
    private static final long MIN_GROUPED_PATHS = 2048;

    /** Ways to make the draws more even than independent ones (Jäckel, chapter 10). */
    public enum Technique {
        /** Each path is followed by its mirror image. */
        ANTITHETIC,
        /** Each normal draw has mean 0 and variance 1 exactly, over each group of paths. */
        MOMENT_MATCHING,
        /** The first draw of each path in a group comes from its own slice of the distribution. */
        STRATIFY
    }

    public Sampling {
        techniques = Set.copyOf(techniques);
        Require.that(paths >= 2, "paths", (double) paths, "be at least 2 to give a standard error");
        Require.that(
                paths >= 4 || techniques.isEmpty(),
                "paths",
                (double) paths,
                "be at least 4 to give a standard error from pairs");
        Require.that(
                paths >= MIN_GROUPED_PATHS || !techniques.contains(Technique.MOMENT_MATCHING),
                "paths",
                (double) paths,
                "be at least " + MIN_GROUPED_PATHS + " for moment_matching");
    }

    public boolean uses(Technique technique) {
        return techniques.contains(technique);
    }

    /** Whether the paths depend on each other, so that the error must come from independent groups of them. */
    public boolean isGrouped() {
        return generator.isLowDiscrepancy() || uses(Technique.MOMENT_MATCHING) || uses(Technique.STRATIFY);
    }

    /** The fewest paths that these techniques work with. */
    public long fewestPaths() {
        return uses(Technique.MOMENT_MATCHING) ? MIN_GROUPED_PATHS : 4;
    }

    public Sampling withPaths(long count) {
        return new Sampling(count, seed, generator, construction, techniques);
    }

    public Sampling withSeed(long newSeed) {
        return new Sampling(paths, newSeed, generator, construction, techniques);
    }

    /** With another generator, and the construction that suits it. */
    public Sampling withGenerator(Generator newGenerator) {
        return new Sampling(paths, seed, newGenerator, Construction.suitedTo(newGenerator), techniques);
    }

    public Sampling with(Set<Technique> newTechniques) {
        return new Sampling(paths, seed, generator, construction, newTechniques);
    }

    /**
     * Paths independent of these, on which to learn something without biasing the result. The seed is beyond any that a
     * cell can hold.
     *
     * @param purpose from 1 to 255, different for each thing to be learnt
     */
    public Sampling independent(int purpose, long count) {
        return new Sampling(count, seed + ((long) purpose << 55), generator, construction, techniques);
    }
}
