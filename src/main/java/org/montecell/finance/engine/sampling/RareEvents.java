package org.montecell.finance.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.random.Generator;

/**
 * Widens the error of a quantity that hardly any paths move, since their scatter then says nothing of the paths that
 * were not drawn. If none of N paths meets an event, its chance may still be 3/N. So the error gains what two more such
 * paths would add, and their size is found on paths of exaggerated noise. A quantity that even those do not move is exact.
 */
public final class RareEvents {
    public static final long FEW_PATHS = 100;
    private static final double UNSEEN_PATHS = 2;
    private static final long PROBE_PATHS = 2048;
    private static final double MAX_EXAGGERATION = 16;
    private static final int PURPOSE = 10;

    private static final Sampling PROBE =
            Sampling.DEFAULT.withGenerator(Generator.XOSHIRO).independent(PURPOSE, PROBE_PATHS);

    /** An error over this fraction of a price of one sign means that a few dozen paths at most make it up. */
    private static final double LOPSIDED = 0.2;

    /** A scatter below this fraction of a value is rounding. */
    private static final double ROUNDING = 1e-8;

    private RareEvents() {}

    /** The estimates of a run of the integrand, with their errors widened where that is needed. */
    public static List<Estimate> covered(List<Estimate> estimates, Integrand integrand, Sampling sampling, Job job) {
        List<Estimate> covered = new ArrayList<>(estimates);
        List<Integer> doubtful = IntStream.range(0, integrand.steps().size() == 0 ? 0 : estimates.size())
                .filter(i -> estimates.get(i).nonZeroPaths() < Math.min(FEW_PATHS, sampling.paths() / 4)
                        || isConstant(estimates.get(i), sampling))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<Double> usual = estimates.stream()
                .map(each -> isConstant(each, sampling) ? each.value() : 0)
                .toList();

        for (double scale = 2; scale <= MAX_EXAGGERATION && !doubtful.isEmpty(); scale *= 2) {
            List<Estimate> found =
                    new Sampler(new Exaggerated(integrand, scale, usual), PROBE, ImportanceSampling.NONE).run(job);
            for (int i : doubtful) {
                double size = sizeOfAnEvent(found.get(i));
                covered.set(
                        i,
                        estimates
                                .get(i)
                                .widenedBy(
                                        Double.isFinite(size) ? UNSEEN_PATHS * size / (double) sampling.paths() : 0));
            }
            doubtful.removeIf(i -> found.get(i).nonZeroPaths() > 0);
        }
        return covered;
    }

    /**
     * As {@link #covered}, for prices. One may move on many paths and yet owe nearly all to a few, as a chance of
     * reaching a far barrier does. Its error is then large beside it, though it never changes sign.
     */
    public static List<Estimate> coveredPrices(
            List<Estimate> estimates, Integrand integrand, Sampling sampling, Job job) {
        List<Estimate> covered = covered(estimates, integrand, sampling, job);
        IntPredicate lopsided = i -> covered.get(i).equals(estimates.get(i))
                && estimates.get(i).standardError()
                        > LOPSIDED * Math.abs(estimates.get(i).value());
        if (sampling.paths() < PROBE_PATHS
                || IntStream.range(0, estimates.size()).noneMatch(lopsided)) {
            return covered;
        }
        Integrand doubled = new Exaggerated(integrand, 2, Collections.nCopies(estimates.size(), 0.0));
        double[][] sums = new double[estimates.size()][3];
        new Sampler(doubled, PROBE, ImportanceSampling.NONE).collect(job, (group, quantities, paths) -> {
            for (int i = 0; i < sums.length; i++) {
                for (double value : quantities[i]) {
                    sums[i][0] += value;
                    sums[i][1] += Math.abs(value);
                    sums[i][2] += value * value;
                }
            }
        });
        return IntStream.range(0, sums.length)
                .mapToObj(i -> lopsided.test(i) && Math.abs(sums[i][0]) > 0.99 * sums[i][1]
                        ? covered.get(i).widenedBy(UNSEEN_PATHS * sums[i][2] / sums[i][1] / (double) sampling.paths())
                        : covered.get(i))
                .toList();
    }

    /** About the size of the first quantity on a path that moves it from 0, if even exaggerated noise finds one. */
    public static OptionalDouble sizeOfAnEvent(Integrand integrand, Job job) {
        List<Double> zeros = Collections.nCopies(integrand.quantities(), 0.0);
        return DoubleStream.iterate(2, scale -> scale <= MAX_EXAGGERATION, scale -> 2 * scale)
                .map(scale -> sizeOfAnEvent(
                        new Sampler(new Exaggerated(integrand, scale, zeros), PROBE, ImportanceSampling.NONE)
                                .run(job)
                                .get(0)))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** What events of this size, which none of so many paths met, could add to the variance of one path. */
    public static double unseenVariance(double size, long paths) {
        return UNSEEN_PATHS * size * UNSEEN_PATHS * size / (double) paths;
    }

    /** The largest standard deviation of any quantity when the noise is doubled: about how far a rare path can move it. */
    public static double widestScatter(Integrand integrand, Job job) {
        return new Sampler(
                        new Exaggerated(integrand, 2, Collections.nCopies(integrand.quantities(), 0.0)),
                        PROBE,
                        ImportanceSampling.NONE)
                .run(job).stream()
                        .mapToDouble(each -> each.standardError() * Math.sqrt(PROBE_PATHS))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    private static boolean isConstant(Estimate estimate, Sampling sampling) {
        return estimate.standardError() * Math.sqrt((double) sampling.paths()) <= ROUNDING * Math.abs(estimate.value());
    }

    /** The root mean square over the paths that are not 0. */
    private static double sizeOfAnEvent(Estimate probe) {
        return StrictMath.hypot(probe.value(), probe.standardError() * Math.sqrt(PROBE_PATHS))
                * Math.sqrt((double) PROBE_PATHS / (double) probe.nonZeroPaths());
    }

    /** How far each quantity strays from its usual value when the noise is multiplied. What overflows counts as 0. */
    private record Exaggerated(Integrand inner, double scale, List<Double> usual) implements ForwardingIntegrand {
        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            Evaluator evaluator = inner.newEvaluator(workspace);
            return new Evaluator() {
                @Override
                public void evaluate(GaussianIncrements increments, double[][] out) {
                    increments.scaleInto(scale, increments);
                    evaluator.evaluate(increments, out);
                    for (int quantity = 0; quantity < out.length; quantity++) {
                        double[] values = out[quantity];
                        double centre = usual.get(quantity);
                        Arrays.setAll(
                                values,
                                i -> Math.abs(values[i] - centre) > 100 * ROUNDING * Math.abs(centre)
                                                && Double.isFinite(values[i])
                                        ? values[i] - centre
                                        : 0);
                    }
                }

                @Override
                public void addSums(int lanes, double[] sums) {
                    evaluator.addSums(lanes, sums);
                }
            };
        }
    }
}
