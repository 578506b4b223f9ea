package org.montecell.engine;

import org.montecell.numerics.Require;
import org.montecell.random.Construction;
import org.montecell.random.Generator;

/**
 * How to simulate.
 *
 * @param paths the number of paths, exactly; Sobol numbers do best with a power of two
 * @param seed any number, 0 included, gives its own reproducible draws
 */
public record Settings(long paths, long seed, Generator generator, Construction construction, Importance importance) {
    public static final Settings DEFAULT =
            new Settings(65_536, 1, Generator.SOBOL, Construction.BRIDGE, Importance.AUTO);

    /** Whether paths may be drawn from another distribution and weighted. */
    public enum Importance {
        /** Where it makes the standard error more trustworthy. */
        AUTO,
        /** Never: the price is the plain mean over the generator's points. */
        NONE
    }

    public Settings {
        Require.that(paths >= 2, "paths", (double) paths, "be at least 2 to give a standard error");
    }

    public Settings withPaths(long count) {
        return new Settings(count, seed, generator, construction, importance);
    }

    public Settings withSeed(long newSeed) {
        return new Settings(paths, newSeed, generator, construction, importance);
    }

    /** The settings with another generator, and the construction that suits it. */
    public Settings withGenerator(Generator newGenerator) {
        return new Settings(paths, seed, newGenerator, Construction.suitedTo(newGenerator), importance);
    }
}
