package org.montecell.finance.engine.greeks;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;
import org.montecell.math.random.points.PointStream;

/**
 * The error from jumps that no path happened to make. Where a bump can make a value jump, the Greek is a count of the
 * paths that do, and that count is uncertain by a path or so even if it is 0.
 */
final class UnseenJumps implements ToDoubleFunction<Bump> {
    private static final int LANES = 8;

    private final MethodChoice choice;
    private final Revaluer revaluer;
    private final Function<Move, Scenario> scenarios;
    private final long paths;
    private final Job job;
    private double jumpSize = Double.NaN;

    UnseenJumps(MethodChoice choice, Revaluer revaluer, Function<Move, Scenario> scenarios, long paths, Job job) {
        this.choice = choice;
        this.revaluer = revaluer;
        this.scenarios = scenarios;
        this.paths = paths;
        this.job = job;
    }

    @Override
    public double applyAsDouble(Bump bump) {
        Difference difference = bump.estimate();
        if (!choice.mayHideEvents(bump.derivative())
                || revaluer.base().steps().size() == 0
                || !movesPaths(difference)) {
            return 0;
        }
        if (Double.isNaN(jumpSize)) {
            jumpSize = RareEvents.widestScatter(revaluer.base(), job);
        }
        return jumpSize * difference.gain() / 4 / (double) paths;
    }

    /** A pillar that the product does not reach moves nothing. */
    private boolean movesPaths(Difference difference) {
        Valuation base = revaluer.base();
        Workspace workspace = new Workspace(LANES);
        GaussianIncrements increments = new GaussianIncrements(base.steps().size(), base.factors(), LANES);
        PointStream points = Generator.XOSHIRO
                .sequence(increments.steps() * increments.factors(), LANES, 1, 0)
                .open(LANES);
        points.startBundle(0);
        increments.draw(points, Construction.INCREMENTAL.on(base.steps().toArray()), workspace);
        PathBundle before = base.newBundle(workspace);
        PathBundle after = base.newBundle(workspace);
        base.simulator().simulate(increments, before);
        revaluer.at(
                        scenarios.apply(difference
                                .terms()
                                .get(difference.terms().size() - 1)
                                .valued()),
                        true)
                .simulator()
                .simulate(increments, after);
        return IntStream.range(0, base.observables().size())
                .anyMatch(slot -> !Arrays.equals(before.get(slot), after.get(slot)));
    }
}
