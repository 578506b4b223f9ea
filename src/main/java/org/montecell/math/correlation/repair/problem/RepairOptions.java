package org.montecell.math.correlation.repair.problem;

import java.util.Optional;
import org.montecell.math.check.Require;

/**
 * What a repair must achieve beyond validity. An option that is absent takes the method's own default.
 *
 * @param rank the most factors that the result may have
 * @param minEigenvalue the floor under the result's eigenvalues
 * @param tolerance the largest residual at which a search may stop
 */
public record RepairOptions(
        Optional<Long> rank,
        double minEigenvalue,
        Optional<Objective> objective,
        Optional<Double> tolerance,
        Optional<Long> maxIterations) {
    /** The error measures (Jäckel 6.5 and 6.6). */
    public enum Objective {
        /** The sum of squared changes in the entries. */
        ELEMENTS,
        /** The sum of squared changes in the sorted eigenvalues. */
        EIGENVALUES
    }

    public static final RepairOptions DEFAULT =
            new RepairOptions(Optional.empty(), 0, Optional.empty(), Optional.empty(), Optional.empty());

    private static final double DEFAULT_TOLERANCE = 1e-10;

    public RepairOptions {
        rank.ifPresent(value -> Require.that(value >= 1, "rank", (double) value, "be at least 1"));
        Require.that(
                minEigenvalue >= 0 && minEigenvalue < 1, "min_eigenvalue", minEigenvalue, "be at least 0 and below 1");
        tolerance.ifPresent(value ->
                Require.that(value >= 1e-14 && value <= 1e-2, "tolerance", value, "lie between 1e-14 and 0.01"));
        maxIterations.ifPresent(value -> Require.that(value >= 1, "max_iterations", (double) value, "be at least 1"));
    }

    public static RepairOptions ofRank(long rank) {
        return new RepairOptions(Optional.of(rank), 0, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public boolean fitsEigenvalues() {
        return objective.equals(Optional.of(Objective.EIGENVALUES));
    }

    public double toleranceOrDefault() {
        return tolerance.orElse(DEFAULT_TOLERANCE);
    }

    public int iterationLimit(int fallback) {
        return (int) Math.min(Integer.MAX_VALUE, maxIterations.orElse((long) fallback));
    }
}
