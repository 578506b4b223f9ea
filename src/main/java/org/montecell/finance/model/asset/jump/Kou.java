package org.montecell.finance.model.asset.jump;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.montecell.finance.analytic.FourierLaw;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Black-Scholes with double-exponential jumps: dS/S = (r - q + c)·dt + σ(t)·dW + (exp(Y) - 1)·dN, where N counts the jumps,
 * Y is exponential on each side of 0, and c offsets the jumps' mean (Kou 2002).
 *
 * <p>The rises in a step are a Poisson number of exponentials, whose sum is gamma, and so are the falls. Steps are exact.
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the root-mean-square of σ up to each time
 * @param jumpRate jumps a year
 * @param upProbability the chance that Y is positive
 * @param upDecay one over the mean of Y if it is positive
 * @param downDecay one over the mean of -Y if it is negative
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
        return new JumpDiffusionState.Step() {
            @Override
            public void advance(
                    int step,
                    double drift,
                    double variance,
                    GaussianIncrements increments,
                    double[] logs,
                    Workspace workspace) {
                VectorOps.addAffine(logs, drift, Math.sqrt(variance), increments.normals(step, 0));
                addBoth(step, increments, logs);
            }

            @Override
            public void jumps(int step, double variance, GaussianIncrements increments, double[] spare, double[] out) {
                Arrays.fill(out, 0);
                addBoth(step, increments, out);
            }

            private void addBoth(int step, GaussianIncrements increments, double[] logs) {
                addJumps(logs, rises.get(step), 1 / upDecay, increments.normals(step, 1), increments.normals(step, 3));
                addJumps(
                        logs,
                        falls.get(step),
                        -1 / downDecay,
                        increments.normals(step, 2),
                        increments.normals(step, 4));
            }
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

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(
                fittedVolParameter(),
                jumpRateParameter(x -> new Kou(market, vol, x, upProbability, upDecay, downDecay)),
                Parameter.<Model>of(
                                "up_probability",
                                upProbability,
                                x -> new Kou(market, vol, jumpRate, x, upDecay, downDecay))
                        .countingJumps()
                        .fittedWithin(0, 1, 0.3),
                Parameter.<Model>of(
                                "up_decay", upDecay, x -> new Kou(market, vol, jumpRate, upProbability, x, downDecay))
                        .fittedWithin(1.05, 200, 15),
                Parameter.<Model>of(
                                "down_decay", downDecay, x -> new Kou(market, vol, jumpRate, upProbability, upDecay, x))
                        .fittedWithin(0.2, 200, 7));
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        return Optional.of(FourierLaw.of(s -> logMoment(time, s), market.forward(time), totalVolatility(time)));
    }

    /** ln E[exp(s·X)] for X = ln(price/forward). */
    private Complex logMoment(double time, Complex s) {
        Complex rises = s.divide(s.negate().add(upDecay)).multiply(upProbability);
        Complex falls = s.divide(s.add(downDecay)).multiply(1 - upProbability);
        return s.multiply(s.subtract(1))
                .multiply(vol.totalVariance(time) / 2)
                .add(rises.subtract(falls)
                        .multiply(jumpRate)
                        .add(s.multiply(compensator()))
                        .multiply(time));
    }
}
