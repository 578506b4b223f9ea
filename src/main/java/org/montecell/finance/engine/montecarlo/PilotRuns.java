package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ForwardingIntegrand;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.PathBundle;
import org.montecell.finance.product.Product;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.linear.LeastSquares;
import org.montecell.math.numerics.Moments;

/** Short runs on paths of their own, which tune the main run without biasing it or its standard error. */
final class PilotRuns {
    /** The betas rest on the 32 group means, so longer groups gain nothing. */
    private static final long BETA_PATHS = 4096;

    private static final long SHIFT_PATHS = 8192;
    private static final int FOR_BETAS = 3;
    private static final int FOR_SHIFT = 4;

    /** Beyond the first few factors, a fitted shift is mostly noise. */
    private static final int MAX_SHIFTED = 4;

    /** The stretch of each round of the search: wide at first, to find any path that pays. */
    private static final double[] SEARCH = {3, 1.5, 1};

    /** A shift alone leaves weights that grow without bound in one tail. */
    private static final double FINAL_STRETCH = 1.1;

    private PilotRuns() {}

    /**
     * Fits each product's betas. They are regressed on the means of groups and not on single paths, since with Sobol
     * numbers it is the error left in a group's mean that the control must cancel.
     */
    static List<PayoffEstimator> fitControls(
            Model model,
            List<Product> products,
            List<PayoffEstimator> estimators,
            Discretisation discretisation,
            Sampling sampling,
            ImportanceSampling weighting,
            Job job) {
        int[] controlled = IntStream.range(0, products.size())
                .filter(i -> estimators.get(i).control() != VarianceReduction.Control.NONE)
                .toArray();
        if (controlled.length == 0) {
            return estimators;
        }
        Valuation pilot = Valuation.of(
                model,
                discretisation,
                builder -> Arrays.stream(controlled)
                        .mapToObj(i -> estimators.get(i).valueAndErrors(model, products.get(i), builder))
                        .flatMap(List::stream)
                        .toList());
        ImportanceSampling fitting = new ImportanceSampling(
                weighting.shifts().subList(0, Math.min(weighting.shifts().size(), pilot.factors())),
                weighting.stretch(),
                weighting.isCentred());
        Iterator<List<Moments>> means = Sampler.grouped(pilot, sampling.independent(FOR_BETAS, BETA_PATHS), fitting)
                .byGroup(job)
                .iterator();
        List<PayoffEstimator> fitted = new ArrayList<>(estimators);
        for (int i : controlled) {
            double[] value = deviations(means.next());
            double[][] controls = new double
                    [ControlVariates.of(estimators.get(i).control(), model, products.get(i))
                            .size()][];
            Arrays.setAll(controls, control -> deviations(means.next()));
            fitted.set(
                    i,
                    estimators
                            .get(i)
                            .withBetas(Arrays.stream(LeastSquares.fit(controls, value))
                                    .boxed()
                                    .toList()));
        }
        return fitted;
    }

    private static double[] deviations(List<Moments> groups) {
        double[] means = groups.stream().mapToDouble(Moments::mean).toArray();
        VectorOps.affine(-Moments.of(means, means.length).mean(), 1, means, means);
        return means;
    }

    /** The cross-entropy shift (Rubinstein 1997): the mean of each end point, weighted by the size of the payoff. */
    static ImportanceSampling findShift(Valuation valuation, Sampling sampling, Job job) {
        int factors = Math.min(MAX_SHIFTED, valuation.steps().size() == 0 ? 0 : valuation.factors());
        List<Double> shifts = Collections.nCopies(factors, 0.0);
        for (int round = 0; round < SEARCH.length; round++) {
            List<Estimate> moments = new Sampler(
                            new WeightedEnds(valuation, factors),
                            sampling.with(Set.of()).independent(FOR_SHIFT + round, SHIFT_PATHS),
                            new ImportanceSampling(shifts, SEARCH[round], false))
                    .run(job);
            double mass = moments.get(0).requireFinite().value();
            if (mass > 0) {
                shifts = moments.stream()
                        .skip(1)
                        .map(moment -> moment.value() / mass)
                        .toList();
            }
        }
        return new ImportanceSampling(shifts, FINAL_STRETCH, false);
    }

    /** The size of the payoff, and that times each shifted factor's end point. */
    private record WeightedEnds(Valuation inner, int shifted) implements ForwardingIntegrand {
        @Override
        public int quantities() {
            return 1 + shifted;
        }

        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            PathBundle paths = inner.newBundle(workspace);
            double[] loadings = ImportanceSampling.endLoadings(steps());
            return (increments, out) -> {
                inner.evaluate(increments, paths, out[0]);
                Arrays.setAll(out[0], i -> Math.abs(out[0][i]));
                for (int factor = 0; factor < shifted; factor++) {
                    ImportanceSampling.endPoint(increments, factor, loadings, out[1 + factor]);
                    VectorOps.product(out[1 + factor], out[0], out[1 + factor]);
                }
            };
        }
    }
}
