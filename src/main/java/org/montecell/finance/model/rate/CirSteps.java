package org.montecell.finance.model.rate;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.SquaredBessel;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.QuantileTable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Noncentral chi-square steps by inversion, with a fixed number of draws. For freedom d above 1, it is (Z + √λ)² plus a
 * chi-square of d - 1. Otherwise it is a chi-square of d plus one of no freedom, which is 0 if λ is below twice an
 * exponential draw E, and else (Z₁ + √(λ - 2E))² + Z₂². The last state is the integral of the short rate.
 */
final class CirSteps implements AffineSimulator.Stepper {
    /** One factor over one step. The integral gains constant + before·x + after·x'. */
    private record Step(
            CirFactor.Transition law,
            QuantileTable central,
            double centralMean,
            double constant,
            double before,
            double after) {}

    private final List<CirFactor> factors;
    private final List<List<Step>> steps;
    private final int[] firstDraw;

    CirSteps(List<CirFactor> factors, TimeGrid grid, Measure measure, int leastDraws) {
        this.factors = factors;
        firstDraw = new int[factors.size() + 1];
        // The longer way serves for any freedom, so to use up the draws it is taken by the factors that have least.
        List<CirFactor> wide = factors.stream()
                .filter(CirSteps::isWide)
                .sorted(Comparator.comparingDouble(CirSteps::leastFreedom).reversed())
                .limit(Math.max(0, (4L * factors.size() - leastDraws) / 2))
                .toList();
        IntStream.range(0, factors.size())
                .forEach(i -> firstDraw[i + 1] = firstDraw[i] + (wide.contains(factors.get(i)) ? 2 : 4));
        Map<Double, QuantileTable> tables = new HashMap<>();
        steps = factors.stream()
                .map(factor -> IntStream.range(0, grid.size())
                        .mapToObj(step -> {
                            double from = grid.time(step);
                            double to = grid.time(step + 1);
                            boolean neutral = measure == Measure.RISK_NEUTRAL;
                            CirFactor.Transition law = factor.transition(
                                    from,
                                    to,
                                    neutral
                                            ? OptionalDouble.empty()
                                            : OptionalDouble.of(
                                                    measure.usesBond()
                                                            ? grid.steps().last()
                                                            : to));
                            double freedom = law.freedom() - (wide.contains(factor) ? 1 : 0);
                            CirFactor.Exponent bond =
                                    neutral ? new CirFactor.Exponent(0, (to - from) / 2) : factor.bond(from, to);
                            return new Step(
                                    law,
                                    tables.computeIfAbsent(freedom / 2, QuantileTable::gamma),
                                    law.scale() * freedom,
                                    bond.constant(),
                                    bond.loading(),
                                    neutral ? bond.loading() : 0);
                        })
                        .toList())
                .toList();
    }

    /** Whether it always has more than one degree of freedom. */
    static boolean isWide(CirFactor factor) {
        return leastFreedom(factor) > 1;
    }

    private static double leastFreedom(CirFactor factor) {
        return 4
                * factor.speed()
                * Collections.min(factor.mean().levels())
                / Math.max(1e-15, factor.vol() * factor.vol());
    }

    int draws() {
        return firstDraw[factors.size()];
    }

    @Override
    public void step(int step, GaussianIncrements increments, double[][] states, Workspace workspace) {
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[] spare = scratch.array();
            double[] integral = states[factors.size()];
            for (int i = 0; i < factors.size(); i++) {
                Step each = steps.get(i).get(step);
                double[] x = states[i];
                double[] normals = increments.normals(step, firstDraw[i]);
                VectorOps.addAffine(integral, each.constant(), each.before(), x);
                VectorOps.affine(0, each.law().persistence(), x, x);
                if (firstDraw[i + 1] - firstDraw[i] == 2) {
                    VectorOps.sqrt(x, x);
                    VectorOps.addScaled(x, Math.sqrt(each.law().scale()), normals);
                    VectorOps.product(x, x, x);
                } else {
                    workspace.normalCdf(increments.normals(step, firstDraw[i] + 2), spare);
                    workspace.log(spare, spare);
                    VectorOps.affine(0, -2 * each.law().scale(), spare, spare);
                    SquaredBessel.stepUnlessAbsorbed(
                            x, spare, each.law().scale(), normals, increments.normals(step, firstDraw[i] + 3));
                }
                each.central().draw(increments.normals(step, firstDraw[i] + 1), each.centralMean(), spare, workspace);
                VectorOps.add(x, spare);
                VectorOps.addScaled(integral, each.after(), x);
            }
        }
    }
}
