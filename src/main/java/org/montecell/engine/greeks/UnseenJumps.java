package org.montecell.engine.greeks;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.engine.sampling.RareEvents;
import org.montecell.engine.sampling.Valuation;
import org.montecell.execution.Job;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;
import org.montecell.random.Construction;
import org.montecell.random.Generator;
import org.montecell.random.PointStream;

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
        Noise noise = new Noise(base.steps().size(), base.factors(), LANES);
        PointStream points = Generator.XOSHIRO
                .sequence(noise.steps() * noise.factors(), LANES, 1, 0)
                .open(LANES);
        points.startBlock(0);
        noise.draw(points, Construction.INCREMENTAL.on(base.steps().toArray()), workspace);
        PathBlock before = base.newBlock(workspace);
        PathBlock after = base.newBlock(workspace);
        base.simulator().simulate(noise, before);
        revaluer.at(
                        scenarios.apply(difference
                                .terms()
                                .get(difference.terms().size() - 1)
                                .valued()),
                        true)
                .simulator()
                .simulate(noise, after);
        return IntStream.range(0, base.observables().size())
                .anyMatch(slot -> !Arrays.equals(before.get(slot), after.get(slot)));
    }
}
