package org.montecell.model.asset.jump;

import java.util.Arrays;
import java.util.List;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.Smoothness;
import org.montecell.model.asset.AssetModel;
import org.montecell.model.asset.AssetSimulator;
import org.montecell.model.asset.Dynamics;
import org.montecell.model.asset.LogWalk;
import org.montecell.model.asset.Stepping;
import org.montecell.numerics.QuantileTable;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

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
                    double[] forwards = LogWalk.forwards(market(), grid);
                    List<QuantileTable> clocks = grid.perLength(this::clock);
                    double compensator = compensator();
                    return Dynamics.of(2, loan -> {
                        double[] elapsed = loan.array();
                        return new LogWalk(loan, forwards) {
                            @Override
                            protected void advance(int step, Noise noise) {
                                clocks.get(step).draw(noise.normals(step, 1), grid.length(step), elapsed, workspace);
                                Lanes.addAffine(logs[0], compensator * grid.length(step), skew(), elapsed);
                                Lanes.affine(0, clockVol() * clockVol(), elapsed, elapsed);
                                Lanes.addRootTimes(logs[0], elapsed, noise.normals(step, 0));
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
    default double dispersion(double time) {
        return Math.sqrt(time * (clockVol() * clockVol() + skew() * skew() * clockVariance()));
    }

    @Override
    default Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }
}
