package org.montecell.finance.engine.sampling;

import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** How a simulation's draws are cut into groups, bundles and tasks. It depends on the problem alone, never on the threads. */
final class Layout {

    private static final int MAX_LANES = 512;
    private static final int MIN_LANES = 8;

    /** Bundles narrow once their arrays would pass this many doubles, so memory does not grow with the steps. */
    private static final int MAX_BUNDLE_DOUBLES = 1 << 21;

    /** Long enough to make scheduling free, short enough to stop within a millisecond or so. */
    private static final double WORK_PER_TASK = 1 << 17;

    final int groups;
    final int lanes;
    final int dimensions;

    /** About what one thread holds. The draws may stand twice, as noise and as a generator's or a bump's copy. */
    final long workerBytes;

    /** Points of the generator. An antithetic one gives two paths. */
    private final long points;

    private final long bundlesPerTask;
    private final long tasksPerGroup;

    Layout(Integrand integrand, Sampling sampling, boolean grouped) {
        points = sampling.uses(Sampling.Technique.ANTITHETIC) ? (sampling.paths() + 1) / 2 : sampling.paths();
        groups = grouped ? (int) Math.min(Sampler.GROUPS, points) : 1;
        long draws = Math.max(1, (long) integrand.steps().size() * integrand.factors());
        if (draws > MAX_BUNDLE_DOUBLES / 2) {
            throw new InvalidInputException("each path needs " + Decimals.grouped(draws) + " draws, but the limit is "
                    + Decimals.grouped(MAX_BUNDLE_DOUBLES / 2));
        }
        dimensions = (int) draws;
        long arrays = draws + integrand.arrays() + integrand.quantities();
        lanes = Math.max(MIN_LANES, Integer.highestOneBit((int)
                Math.min(Math.min(MAX_LANES, MAX_BUNDLE_DOUBLES / arrays), 2 * pointsIn(0) - 1)));
        int mirrors = sampling.uses(Sampling.Technique.ANTITHETIC) ? 2 : 1;
        workerBytes = (arrays + mirrors * draws + integrand.quantities()) * ((long) Double.BYTES * lanes + 24);
        bundlesPerTask = (long)
                Math.max(1, WORK_PER_TASK / (lanes * (draws * integrand.passes() + integrand.quantities() / 4.0)));
        tasksPerGroup = (pointsIn(0) - 1) / (bundlesPerTask * lanes) + 1;
    }

    long pointsIn(int group) {
        return points / groups + (group < points % groups ? 1 : 0);
    }

    /** The bundles that the largest group needs. */
    long bundlesPerGroup() {
        return (pointsIn(0) - 1) / lanes + 1;
    }

    long tasks() {
        return tasksPerGroup * groups;
    }

    int groupOf(long task) {
        return (int) (task / tasksPerGroup);
    }

    /** A task's first bundle, counted within its group. */
    long firstBundle(long task) {
        return task % tasksPerGroup * bundlesPerTask;
    }

    /** The point of its group before which a task stops. */
    long endPoint(long task) {
        return Math.min(pointsIn(groupOf(task)), (firstBundle(task) + bundlesPerTask) * lanes);
    }
}
