package org.montecell.finance.engine.greeks;

import java.util.List;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.math.numerics.Moments;

/**
 * The error that a learnt exercise rule puts in a Greek. A price is at its maximum in the rule, and hardly feels a small
 * error in it. A Greek is not, and does.
 *
 * <p>The Greek is found again under replicas of the rule, each learnt on a part of its paths. Their scatter gives its
 * sampling error. The gap to their mean gives its bias, which is larger in rules that saw fewer paths.
 */
final class RuleError {
    /** The rules are compared on the same paths, so this share of them is enough. */
    private static final int THINNING = 8;

    private static final long FEWEST_PATHS = 4096;

    private RuleError() {}

    static Sampling sampling(Sampling main) {
        return main.withPaths(Math.min(main.paths(), Math.max(FEWEST_PATHS, main.paths() / THINNING)));
    }

    /** From one Greek's estimates under the rule, and then under each replica. */
    static double of(List<Estimate> estimates) {
        double[] replicas = estimates.stream()
                .skip(1)
                .mapToDouble(each -> each.requireFinite().value())
                .toArray();
        Moments scatter = Moments.of(replicas, replicas.length);
        return StrictMath.hypot(
                scatter.standardError(),
                scatter.mean() - estimates.get(0).requireFinite().value());
    }
}
