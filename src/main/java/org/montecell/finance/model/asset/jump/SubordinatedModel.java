package org.montecell.finance.model.asset.jump;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.QuantileTable;
import org.montecell.math.kernel.VectorOps;

/**
 * A Brownian motion with drift, run on a random clock G whose mean is calendar time: the log price moves by
 * compensator·t + skew·G + clockVol·W(G) beyond the forward's growth (Glasserman, section 3.5.2). Steps are exact.
 */
public interface SubordinatedModel extends AssetModel {
    /** The model's type, for refusals. */
    String name();

    double skew();

    double clockVol();

    /** The variance of the clock after a year. */
    double clockVariance();

    /** The drift of the log price a year that makes the forward right. */
    double compensator();

    /** The distribution of G(time)/time. */
    QuantileTable clock(double time);

    @Override
    default PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new AssetSimulator(
                this,
                market().rate(),
                Stepping.exact(name(), asked, Dynamics.Bridge.NONE, false),
                observables,
                asked,
                grid -> {
                    double[] forwards = LogPriceState.forwards(market(), grid);
                    List<QuantileTable> clocks = grid.perLength(this::clock);
                    double compensator = compensator();
                    return Dynamics.of(2, scratch -> {
                        double[] elapsed = scratch.array();
                        return new LogPriceState(scratch, forwards) {
                            @Override
                            protected void advance(int step, GaussianIncrements increments) {
                                clocks.get(step)
                                        .draw(increments.normals(step, 1), grid.length(step), elapsed, workspace);
                                VectorOps.addAffine(logs[0], compensator * grid.length(step), skew(), elapsed);
                                VectorOps.affine(0, clockVol() * clockVol(), elapsed, elapsed);
                                VectorOps.addRootTimes(logs[0], elapsed, increments.normals(step, 0));
                            }

                            @Override
                            public void stepVariance(double[] out) {
                                Arrays.fill(out, 0);
                            }
                        };
                    });
                });
    }

    @Override
    default double totalVolatility(double time) {
        return Math.sqrt(time * (clockVol() * clockVol() + skew() * skew() * clockVariance()));
    }

    @Override
    default Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }
}
