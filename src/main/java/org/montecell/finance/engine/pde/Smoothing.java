package org.montecell.finance.engine.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Puts kinks and jumps on a grid so that the error does not depend on where they fall between nodes. It then shrinks
 * regularly, which extrapolation needs (Pooley, Vetzal and Forsyth 2003).
 */
final class Smoothing {
    /** Gauss's two points lie so far from the middle of an interval, as a fraction of it. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private static final int BISECTIONS = 40;

    private final double[] nodes;
    private final Workspace workspace;
    private final Workspace oneLane = new Workspace(1);

    Smoothing(double[] nodes, Workspace workspace) {
        this.nodes = nodes;
        this.workspace = workspace;
    }

    private double cell(int left) {
        return left < 0 || left + 1 >= nodes.length ? 0 : nodes[left + 1] - nodes[left];
    }

    /** The amount's average under each node's hat function. A linear amount keeps its values. */
    double[] averaged(Amount.Evaluator amount) {
        int last = nodes.length - 1;
        double[][] atNodes = amount.withSwitches(nodes, workspace);
        double[] early = amount.values(within(0.5 - GAUSS), workspace);
        double[] late = amount.values(within(0.5 + GAUSS), workspace);
        double[] sums = new double[nodes.length];
        for (int left = 0; left < last; left++) {
            List<Double> turns = turnsIn(atNodes, left);
            if (switchesIn(atNodes, left) || !turns.isEmpty()) {
                addPieces(amount, left, atNodes.length, turns, sums);
            } else {
                sums[left] += cell(left) / 2 * ((0.5 + GAUSS) * early[left] + (0.5 - GAUSS) * late[left]);
                sums[left + 1] += cell(left) / 2 * ((0.5 - GAUSS) * early[left] + (0.5 + GAUSS) * late[left]);
            }
        }
        Arrays.setAll(sums, i -> 2 * sums[i] / (cell(i - 1) + cell(i)));
        // A hat's centre is off its node where the cells differ.
        double[] values = atNodes[0];
        for (int i = 1; i < last; i++) {
            double span = cell(i - 1) + cell(i) + offset(i + 1) - offset(i - 1);
            values[i] = sums[i] - offset(i) * (sums[i + 1] - sums[i - 1]) / span;
        }
        return values;
    }

    private double offset(int node) {
        return (cell(node) - cell(node - 1)) / 3;
    }

    private double[] within(double share) {
        double[] points = new double[nodes.length];
        Arrays.setAll(points, i -> nodes[i] + share * cell(i));
        return points;
    }

    private static boolean switchesIn(double[][] atNodes, int left) {
        for (int k = 1; k < atNodes.length; k++) {
            if ((atNodes[k][left] > 0) != (atNodes[k][left + 1] > 0)) {
                return true;
            }
        }
        return false;
    }

    /** Where a switch turns round within a cell, by a parabola through three nodes. It may change sign on both sides of that. */
    private List<Double> turnsIn(double[][] atNodes, int left) {
        List<Double> turns = new ArrayList<>(0);
        for (int k = 1; k < atNodes.length && left > 0 && left + 2 < nodes.length; k++) {
            double[] values = atNodes[k];
            if ((values[left] - values[left - 1]) * (values[left + 2] - values[left + 1]) < 0) {
                GridValue parabola = GridValue.interpolated(nodes, values, left - 1, left + 1, nodes[left]);
                double turn = nodes[left] - parabola.delta() / parabola.gamma();
                if (turn > nodes[left] && turn < nodes[left + 1]) {
                    turns.add(turn);
                }
            }
        }
        return turns;
    }

    /** Cuts a cell wherever a switch changes sign, and integrates each smooth piece. */
    private void addPieces(Amount.Evaluator amount, int left, int results, List<Double> turns, double[] sums) {
        DoubleFunction<double[][]> at = state -> amount.withSwitches(new double[] {state}, oneLane);
        List<Double> cuts = new ArrayList<>(List.of(nodes[left], nodes[left + 1]));
        cuts.addAll(turns);
        Collections.sort(cuts);
        for (int k = 1; k < results; k++) {
            int result = k;
            DoublePredicate isOn = state -> at.apply(state)[result][0] > 0;
            for (int piece = cuts.size() - 1; piece > 0; piece--) {
                if (isOn.test(cuts.get(piece - 1)) != isOn.test(cuts.get(piece))) {
                    cuts.add(piece, bisect(isOn, cuts.get(piece - 1), cuts.get(piece)));
                }
            }
        }
        for (int piece = 1; piece < cuts.size(); piece++) {
            double length = cuts.get(piece) - cuts.get(piece - 1);
            for (double share : new double[] {0.5 - GAUSS, 0.5 + GAUSS}) {
                double state = cuts.get(piece - 1) + share * length;
                double mass = at.apply(state)[0][0] * length / 2;
                sums[left] += mass * (nodes[left + 1] - state) / cell(left);
                sums[left + 1] += mass * (state - nodes[left]) / cell(left);
            }
        }
    }

    private static double bisect(DoublePredicate isOn, double from, double to) {
        boolean first = isOn.test(from);
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (isOn.test(middle) == first) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** Takes the larger of the values and what exercise pays. Each crossing's two nodes gain its Euler-Maclaurin term. */
    void exercise(double[] values, double[] paid) {
        double[] gains = new double[values.length];
        VectorOps.sum(paid, -1, values, gains);
        VectorOps.max(values, paid, values);
        for (int left = 0; left + 1 < nodes.length; left++) {
            if ((gains[left] > 0) != (gains[left + 1] > 0)) {
                double share = gains[left] / (gains[left] - gains[left + 1]);
                double mass = Math.abs(gains[left] - gains[left + 1]) * cell(left) / 3;
                values[left] += mass * (1 - share) * ((1 - share) * (1 - share) - 0.5) / (cell(left - 1) + cell(left));
                values[left + 1] += mass * share * (share * share - 0.5) / (cell(left) + cell(left + 1));
            }
        }
    }

    /** Puts a value in place of those beyond a barrier. The node on it takes each side's share. */
    void knockOut(double[] values, BarrierLevel barrier, double rebate) {
        for (int i = 0; i < nodes.length; i++) {
            double clearance = barrier.clearance(nodes[i]);
            if (clearance < 0) {
                values[i] = rebate;
            } else if (clearance == 0) {
                double dead = cell(barrier.isAbove() ? i : i - 1) / (cell(i - 1) + cell(i));
                values[i] += (i == 0 || i == nodes.length - 1 ? 1 : dead) * (rebate - values[i]);
            }
        }
    }
}
