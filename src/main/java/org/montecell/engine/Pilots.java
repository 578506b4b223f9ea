package org.montecell.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.engine.sampling.Estimate;
import org.montecell.engine.sampling.ForwardingIntegrand;
import org.montecell.engine.sampling.Sampler;
import org.montecell.engine.sampling.Sampling;
import org.montecell.engine.sampling.Tilt;
import org.montecell.engine.sampling.Valuation;
import org.montecell.execution.Job;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.numerics.Moments;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.numerics.linear.LeastSquares;
import org.montecell.path.PathBlock;
import org.montecell.product.Product;

/** Short runs on paths of their own, which tune the main run without biasing it or its standard error. */
final class Pilots {
    /** The betas rest on the 32 group means, so longer groups gain nothing. */
    private static final long BETA_PATHS = 4096;

    private static final long SHIFT_PATHS = 8192;
    private static final int FOR_BETAS = 3;
    private static final int FOR_SHIFT = 4;

    /** Beyond the first few factors, a fitted shift is mostly noise. */
    private static final int MAX_TILTED = 4;

    /** The stretch of each round of the search: wide at first, to find any path that pays. */
    private static final double[] SEARCH = {3, 1.5, 1};

    /** A shift alone leaves weights that grow without bound in one tail. */
    private static final double FINAL_STRETCH = 1.1;

    private Pilots() {}

    /**
     * Fits each product's betas. They are regressed on the means of groups and not on single paths, since with Sobol
     * numbers it is the error left in a group's mean that the control must cancel.
     */
    static List<Treatment> fitControls(
            Model model,
            List<Product> products,
            List<Treatment> treatments,
            Discretisation discretisation,
            Sampling sampling,
            Tilt tilt,
            Job job) {
        int[] controlled = IntStream.range(0, products.size())
                .filter(i -> treatments.get(i).control() != VarianceReduction.Control.NONE)
                .toArray();
        if (controlled.length == 0) {
            return treatments;
        }
        Valuation pilot = Valuation.of(
                model,
                discretisation,
                ledger -> Arrays.stream(controlled)
                        .mapToObj(i -> treatments.get(i).valueAndErrors(model, products.get(i), ledger))
                        .flatMap(List::stream)
                        .toList());
        Tilt fitting = new Tilt(
                tilt.shifts().subList(0, Math.min(tilt.shifts().size(), pilot.factors())),
                tilt.stretch(),
                tilt.isCentred());
        Iterator<List<Moments>> means = Sampler.grouped(pilot, sampling.independent(FOR_BETAS, BETA_PATHS), fitting)
                .byGroup(job)
                .iterator();
        List<Treatment> fitted = new ArrayList<>(treatments);
        for (int i : controlled) {
            double[] value = deviations(means.next());
            double[][] controls = new double
                    [Controls.of(treatments.get(i).control(), model, products.get(i))
                            .size()][];
            Arrays.setAll(controls, control -> deviations(means.next()));
            fitted.set(
                    i,
                    treatments
                            .get(i)
                            .withBetas(Arrays.stream(LeastSquares.fit(controls, value))
                                    .boxed()
                                    .toList()));
        }
        return fitted;
    }

    private static double[] deviations(List<Moments> groups) {
        double[] means = groups.stream().mapToDouble(Moments::mean).toArray();
        Lanes.affine(-Moments.of(means, means.length).mean(), 1, means, means);
        return means;
    }

    /** The cross-entropy shift (Rubinstein 1997): the mean of each end point, weighted by the size of the payoff. */
    static Tilt findShift(Valuation valuation, Sampling sampling, Job job) {
        int factors = Math.min(MAX_TILTED, valuation.steps().size() == 0 ? 0 : valuation.factors());
        List<Double> shifts = Collections.nCopies(factors, 0.0);
        for (int round = 0; round < SEARCH.length; round++) {
            List<Estimate> moments = new Sampler(
                            new WeightedEnds(valuation, factors),
                            sampling.with(Set.of()).independent(FOR_SHIFT + round, SHIFT_PATHS),
                            new Tilt(shifts, SEARCH[round], false))
                    .run(job);
            double mass = moments.get(0).requireFinite().value();
            if (mass > 0) {
                shifts = moments.stream()
                        .skip(1)
                        .map(moment -> moment.value() / mass)
                        .toList();
            }
        }
        return new Tilt(shifts, FINAL_STRETCH, false);
    }

    /** The size of the payoff, and that times each tilted factor's end point. */
    private record WeightedEnds(Valuation inner, int tilted) implements ForwardingIntegrand {
        @Override
        public int quantities() {
            return 1 + tilted;
        }

        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            PathBlock paths = inner.newBlock(workspace);
            double[] loadings = Tilt.endLoadings(steps());
            return (noise, out) -> {
                inner.evaluate(noise, paths, out[0]);
                Arrays.setAll(out[0], i -> Math.abs(out[0][i]));
                for (int factor = 0; factor < tilted; factor++) {
                    Tilt.endPoint(noise, factor, loadings, out[1 + factor]);
                    Lanes.product(out[1 + factor], out[0], out[1 + factor]);
                }
            };
        }
    }
}
