package org.montecell.finance.model.asset.jump;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.Workspace;

/** One bundle of a {@link JumpDiffusion}. A model supplies only its step. */
final class JumpDiffusionState extends LogPriceState {
    /** A model's step. */
    interface Step {
        /** Moves the log prices over a step, whose diffusion has the given drift and variance. */
        void advance(
                int step,
                double drift,
                double variance,
                GaussianIncrements increments,
                double[] logs,
                Workspace workspace);

        /** Writes the part of that move that was jumps. The spare normals are independent of all else. */
        void jumps(int step, double variance, GaussianIncrements increments, double[] spare, double[] out);
    }

    /** A bridge takes a step's jumps as one, so under continuous monitoring few steps may have two. */
    private static final double STEPS_PER_JUMP = 48;

    private static final double MOST_STEPS_PER_YEAR = 2048;

    private final double[] drifts;
    private final double[] variances;
    private final Step move;
    private @Nullable GaussianIncrements latest;

    private JumpDiffusionState(
            Workspace.ScratchScope scratch, double[] forwards, double[] drifts, double[] variances, Step move) {
        super(scratch, forwards);
        this.drifts = drifts;
        this.variances = variances;
        this.move = move;
    }

    static void requireValid(AssetMarket market, double jumpRate) {
        Require.positive("spot", market.spot());
        Require.that(jumpRate >= 0 && jumpRate <= 1e4, "jump_rate", jumpRate, "be from 0 to 10000");
    }

    static PathSimulator simulator(
            JumpDiffusion model,
            String name,
            int factors,
            Function<TimeGrid, Step> onGrid,
            List<Observable> observables,
            Discretisation asked) {
        Stepping stepping = new Stepping(
                name,
                asked.schemeAmong(Scheme.EXACT),
                model.jumpRate() / PoissonCounts.MOST_EXPECTED,
                Dynamics.Bridge.JUMPING_LOG_PRICE,
                model.market().isFlat() && model.vol().isFlat(),
                Math.min(MOST_STEPS_PER_YEAR, STEPS_PER_JUMP * model.jumpRate()));
        return new AssetSimulator(model, model.market().rate(), stepping, observables, asked, grid -> {
            double[] forwards = forwards(model.market(), grid);
            double[] variances = grid.perStep(model.vol()::variance);
            double compensator = model.compensator();
            double[] drifts = IntStream.range(0, grid.size())
                    .mapToDouble(step -> compensator * grid.length(step) - variances[step] / 2)
                    .toArray();
            Step move = onGrid.apply(grid);
            return Dynamics.of(factors, scratch -> new JumpDiffusionState(scratch, forwards, drifts, variances, move));
        });
    }

    @Override
    protected void advance(int step, GaussianIncrements increments) {
        latest = increments;
        move.advance(step, drifts[step], variances[step], increments, logs[0], workspace);
    }

    @Override
    public void stepVariance(double[] out) {
        Arrays.fill(out, variances[latestStep()]);
    }

    @Override
    public void jumps(double[] normals, double[] out) {
        move.jumps(latestStep(), variances[latestStep()], Objects.requireNonNull(latest), normals, out);
    }
}
