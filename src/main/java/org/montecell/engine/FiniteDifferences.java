package org.montecell.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.montecell.market.Schedule;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Workspace;
import org.montecell.path.PathBlock;

/**
 * Weighted differences between bumped valuations and a base one, all on the same noise. The first quantity is the base
 * value. Differencing path by path gives each difference its own standard error (Jäckel, section 11.3).
 */
final class FiniteDifferences implements Integrand {
    /** A bumped valuation, and the weight of its excess over the base in each quantity from {@code first} on. */
    private record Bump(Valuation valuation, int first, List<Double> weights) {}

    private final Valuation base;
    private final List<Bump> bumps = new ArrayList<>();
    private int quantities = 1;

    FiniteDifferences(Valuation base) {
        this.base = base;
    }

    /**
     * Adds, as the next quantities, the first {@code orders} derivatives of a valuation with respect to a shift. Nothing
     * is added if a shift is refused.
     */
    void add(Stencil stencil, int orders, double step, DoubleFunction<Valuation> shifted) {
        List<Bump> added = new ArrayList<>();
        for (Stencil.Node node : stencil.nodes()) {
            Valuation valuation = shifted.apply(node.offset() * step);
            if (valuation.steps().size() != base.steps().size()
                    || valuation.factors() != base.factors()
                    || valuation.slots() != base.slots()) {
                throw new InvalidInputException("two of the product's dates are too close together to be bumped");
            }
            List<Double> weights = List.of(node.slope() / step, node.curvature() / step / step);
            added.add(new Bump(valuation, quantities, weights.subList(0, orders)));
        }
        bumps.addAll(added);
        quantities += orders;
    }

    @Override
    public Schedule steps() {
        return base.steps();
    }

    @Override
    public int factors() {
        return base.factors();
    }

    @Override
    public int quantities() {
        return quantities;
    }

    @Override
    public int passes() {
        return 1 + bumps.size();
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBlock paths = new PathBlock(base.slots(), workspace);
        double[] bumped = new double[workspace.lanes()];
        return (noise, out) -> {
            for (double[] quantity : out) {
                Arrays.fill(quantity, 0);
            }
            base.presentValues(noise, paths, out[0]);
            for (Bump bump : bumps) {
                bump.valuation().presentValues(noise, paths, bumped);
                for (int order = 0; order < bump.weights().size(); order++) {
                    Lanes.addScaledDifference(
                            out[bump.first() + order], bump.weights().get(order), bumped, out[0]);
                }
            }
        };
    }
}
