package org.montecell.finance.engine.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.random.construction.PathConstruction;
import org.montecell.math.random.points.PointStream;

/** Simulates a model's own variables, for a user to look at. */
public final class PathSampler {
    private PathSampler() {}

    /** What a path of this model is: each asset's price at each time, asset by asset, or else the short rate. */
    public static List<Observable> observables(Model model, Schedule times) {
        return IntStream.range(0, Math.max(1, model.assets()))
                .boxed()
                .flatMap(asset -> Arrays.stream(times.toArray())
                        .<Observable>mapToObj(time -> model.assets() == 0
                                ? new Observable.ShortRate(time)
                                : new Observable.Price(asset, time)))
                .toList();
    }

    /**
     * The observables on each path, path after path. Path p is driven by point p of the generator's first scramble, so
     * more paths leave the earlier ones unchanged. With antithetic sampling, each is followed by its mirror image.
     *
     * @param sampling gives the generator, the seed, the construction and whether paths are antithetic
     */
    public static double[] sample(
            Model model,
            List<Observable> observables,
            int paths,
            Sampling sampling,
            Discretisation discretisation,
            Job job) {
        if (sampling.uses(Sampling.Technique.MOMENT_MATCHING) || sampling.uses(Sampling.Technique.STRATIFY)) {
            throw new InvalidInputException(
                    "moment_matching and stratify apply to prices, and not to a table of paths");
        }
        PathSimulator simulator = model.simulator(observables, discretisation.with(Discretisation.Barriers.SAMPLED));
        int steps = simulator.grid().size();
        Sampler.requireWithinLimit((double) paths * steps);
        int copies = sampling.uses(Sampling.Technique.ANTITHETIC) ? 2 : 1;
        int draws = Math.max(1, Math.multiplyExact(steps, simulator.factors()));
        int count = (paths + copies - 1) / copies;
        int lanes = Integer.highestOneBit(
                Math.max(1, Math.min(Math.min(512, count), (1 << 21) / (draws + observables.size()))));
        PointStream points =
                sampling.generator().sequence(draws, count, sampling.seed(), 0).open(lanes);
        PathConstruction construction =
                sampling.construction().on(simulator.grid().steps().toArray());
        job.reserve(MemoryUse.BUFFERS, (2L * draws + observables.size()) * ((long) Double.BYTES * lanes + 24));
        Workspace workspace = new Workspace(lanes);
        GaussianIncrements increments = new GaussianIncrements(steps, simulator.factors(), lanes);
        PathBundle bundle = new PathBundle(observables.size(), workspace);
        double[] table = new double[Math.multiplyExact(paths, observables.size())];
        for (int first = 0; first < count; first += lanes) {
            job.checkpoint();
            points.startBundle(first / lanes);
            increments.draw(points, construction, workspace);
            for (int copy = 0; copy < copies; copy++) {
                simulator.simulate(increments, bundle);
                workspace.requireAllReturned();
                for (int lane = 0; lane < lanes && (first + lane) * copies + copy < paths; lane++) {
                    for (int slot = 0; slot < observables.size(); slot++) {
                        table[((first + lane) * copies + copy) * observables.size() + slot] = bundle.get(slot)[lane];
                    }
                }
                increments.mirrorInto(increments);
            }
        }
        return table;
    }
}
