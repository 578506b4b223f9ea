package org.montecell.finance.model.asset.jump;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;
import org.montecell.math.kernel.VectorOps;

/**
 * Black-Scholes with double-exponential jumps in the log price (Kou 2002). The rises in a step are a Poisson number of
 * exponentials, whose sum is gamma, and so are the falls. Steps are exact.
 *
 * @param upDecay the rate of the exponential size of a rise, as {@code downDecay} is of a fall
 */
public record Kou(
        AssetMarket market, VolCurve vol, double jumpRate, double upProbability, double upDecay, double downDecay)
        implements JumpDiffusion {
    private static final Map<Integer, QuantileTable> SUMS = new ConcurrentHashMap<>();

    public Kou {
        JumpDiffusionState.requireValid(market, jumpRate);
        Require.that(upProbability >= 0 && upProbability <= 1, "up_probability", upProbability, "be from 0 to 1");
        Require.that(upDecay > 1, "up_decay", upDecay, "be above 1, or the forward is infinite");
        Require.positive("down_decay", downDecay);
    }

    @Override
    public double compensator() {
        return -jumpRate * (upProbability / (upDecay - 1) - (1 - upProbability) / (downDecay + 1));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return JumpDiffusionState.simulator(this, "kou", 5, this::step, observables, asked);
    }

    private JumpDiffusionState.Step step(TimeGrid grid) {
        List<PoissonCounts> rises = grid.perLength(length -> new PoissonCounts(jumpRate * upProbability * length));
        List<PoissonCounts> falls =
                grid.perLength(length -> new PoissonCounts(jumpRate * (1 - upProbability) * length));
        return (step, drift, variance, noise, logs, workspace) -> {
            VectorOps.addAffine(logs, drift, Math.sqrt(variance), noise.normals(step, 0));
            addJumps(logs, rises.get(step), 1 / upDecay, noise.normals(step, 1), noise.normals(step, 3));
            addJumps(logs, falls.get(step), -1 / downDecay, noise.normals(step, 2), noise.normals(step, 4));
        };
    }

    private static void addJumps(
            double[] logs, PoissonCounts poisson, double meanSize, double[] countDraws, double[] sizeDraws) {
        for (int i = 0; i < logs.length; i++) {
            int count = poisson.count(countDraws[i]);
            if (count > 0) {
                logs[i] += count
                        * meanSize
                        * StrictMath.exp(SUMS.computeIfAbsent(count, QuantileTable::gamma)
                                .logQuantile(sizeDraws[i]));
            }
        }
    }

    @Override
    public double totalVolatility(double time) {
        double meanSquare = 2 * upProbability / (upDecay * upDecay)
                + (1 - upProbability) * Math.min(1, 2 / (downDecay * downDecay));
        return Math.sqrt(vol.totalVariance(time) + jumpRate * time * meanSquare);
    }

    @Override
    public boolean hasFiniteVariance(double time) {
        return upDecay > 2 || jumpRate * upProbability == 0;
    }

    @Override
    public Kou with(AssetMarket newMarket, VolCurve newVol) {
        return new Kou(newMarket, newVol, jumpRate, upProbability, upDecay, downDecay);
    }
}
