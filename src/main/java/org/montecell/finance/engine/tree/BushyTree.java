package org.montecell.finance.engine.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.product.Period;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.kernel.VectorOps;

/**
 * One non-recombining tree of the swap's forwards, under the terminal measure (Jäckel, chapter 13). Values are in units
 * of the last bond. At each node the forwards are rescaled, from the last back, so that every deflated bond is an exact
 * martingale over its branches (13.36).
 *
 * <p>Subtrees are the tasks of a parallel loop. Their values are folded in order, so memory is proportional to the depth.
 */
final class BushyTree {
    private static final double LEAVES_PER_TASK = 1 << 15;

    /** A subtree's value, and the exercise value at each of its ancestors. */
    private record Subtree(double value, List<Double> ancestors) {}

    private final SwapOption swap;
    private final double tenor;
    private final double shift;
    private final double[] start;
    private final int depth;
    private final int branches;

    /** For each step, forward and branch. A forward that has reset has none. */
    private final double[][][] growths;

    /** After so many steps, the period that may then be entered, or -1. */
    private final int[] enters;

    /** The grid's dates are the exercise dates after today.  */
    BushyTree(ForwardRates rates, SwapOption swap, TimeGrid grid, Branching branching) {
        int factors = branching.factors();
        this.swap = swap;
        tenor = rates.tenor();
        shift = rates.shift();
        Schedule resets = swap.legs().fixings();
        Schedule exercises = swap.exercises();
        int first = rates.periodsTo(resets.get(0));
        int count = swap.legs().size();
        start = IntStream.range(first, first + count)
                .mapToDouble(rates::shifted)
                .toArray();
        depth = grid.size();
        branches = factors + 1;

        growths = new double[depth][count][0];
        for (int step = 0; step < depth; step++) {
            int fixed = resets.countUpTo(grid.time(step));
            double[][] loadings =
                    rates.loadings(grid.time(step), grid.time(step + 1), first + fixed, first + count, factors);
            for (int i = fixed; i < count; i++) {
                growths[step][i] = branching.growths(loadings[i - fixed], step);
            }
        }
        enters = IntStream.rangeClosed(0, depth)
                .map(taken -> exercises.contains(grid.time(taken)) ? resets.countUpTo(grid.time(taken)) - 1 : -1)
                .toArray();
    }

    double value(Job job) {
        int top = (int) Math.max(0, depth - Math.floor(StrictMath.log(LEAVES_PER_TASK) / StrictMath.log(branches)));
        double[] sums = new double[top + 1];
        int[] counts = new int[top + 1];
        job.mapInOrder(
                Math.round(StrictMath.pow(branches, top)),
                () -> {
                    Walker walker = new Walker();
                    return task -> walker.subtree(task, top);
                },
                (Subtree subtree) -> {
                    double value = subtree.value();
                    for (int level = top; level >= 0; level--) {
                        sums[level] += value;
                        if (level == 0 || ++counts[level] < branches) {
                            return;
                        }
                        value = Math.max(subtree.ancestors().get(level - 1), sums[level] / branches);
                        sums[level] = 0;
                        counts[level] = 0;
                    }
                });
        return sums[0];
    }

    /** One thread's nodes: for each depth, the shifted forwards on each branch. */
    private final class Walker {
        private final double[][][] children = new double[depth][branches][start.length];
        private final double[] bonds = new double[branches];
        private final double[] notionals =
                swap.legs().periods().stream().mapToDouble(Period::notional).toArray();

        Subtree subtree(long task, int top) {
            List<Double> ancestors = new ArrayList<>();
            double[] node = start;
            for (int step = 0; step < top; step++) {
                ancestors.add(exercise(step, node));
                branch(step, node);
                node = children[step][(int) (task / Math.round(StrictMath.pow(branches, top - 1 - step)) % branches)];
            }
            return new Subtree(value(top, node), ancestors);
        }

        private double value(int taken, double[] node) {
            double sum = 0;
            if (taken < depth) {
                branch(taken, node);
                for (double[] child : children[taken]) {
                    sum += value(taken + 1, child);
                }
            }
            return Math.max(exercise(taken, node), sum / branches);
        }

        private void branch(int step, double[] node) {
            double carry = 1 - tenor * shift;
            double bond = 1;
            Arrays.fill(bonds, 1);
            for (int i = node.length - 1; i >= 0 && growths[step][i].length > 0; i--) {
                double[] growth = growths[step][i];
                double scale = node[i] * bond * branches / VectorOps.dot(growth, bonds);
                for (int k = 0; k < branches; k++) {
                    children[step][k][i] = scale * growth[k];
                    bonds[k] *= carry + tenor * scale * growth[k];
                }
                bond *= carry + tenor * node[i];
            }
        }

        /** What exercise is worth at a node, or 0. */
        private double exercise(int taken, double[] node) {
            double value = 0;
            double bond = 1;
            for (int i = node.length - 1; enters[taken] >= 0 && i >= enters[taken]; i--) {
                value += notionals[i] * tenor * (node[i] - shift - swap.strike()) * bond;
                bond *= 1 + tenor * (node[i] - shift);
            }
            return Math.max(0, swap.option().sign() * value);
        }
    }
}
