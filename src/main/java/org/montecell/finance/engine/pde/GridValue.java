package org.montecell.finance.engine.pde;

import java.util.Arrays;

/**
 * A value on one grid, and its first two derivatives in today's state.
 *
 * @param cell the spacing of the nodes there
 * @param nearby the largest value within about a standard deviation
 * @param exercisedNodes how many nodes an American is exercised on, averaged over the steps
 * @param isExercised whether the option is exercised today
 * @param gammaAcross the jump in gamma at an exercise boundary that is too close for the grid to tell the side; else 0
 */
public record GridValue(
        double value,
        double delta,
        double gamma,
        double cell,
        double nearby,
        double exercisedNodes,
        boolean isExercised,
        double gammaAcross) {
    GridValue plus(GridValue other) {
        return new GridValue(
                value + other.value,
                delta + other.delta,
                gamma + other.gamma,
                Math.max(cell, other.cell),
                Math.max(nearby, other.nearby),
                exercisedNodes + other.exercisedNodes,
                isExercised || other.isExercised,
                gammaAcross + other.gammaAcross);
    }

    GridValue onGrid(double newCell, double newNearby, double newExercisedNodes) {
        return new GridValue(value, delta, gamma, newCell, newNearby, newExercisedNodes, isExercised, gammaAcross);
    }

    GridValue decided(boolean exercised, double newGammaAcross) {
        return new GridValue(value, delta, gamma, cell, nearby, exercisedNodes, exercised, newGammaAcross);
    }

    /** The polynomial through the values at some nodes, in Newton's form, at a state. */
    static GridValue interpolated(double[] nodes, double[] values, int from, int to, double state) {
        double[] differences = Arrays.copyOfRange(values, from, to + 1);
        for (int order = 1; order < differences.length; order++) {
            for (int i = differences.length - 1; i >= order; i--) {
                differences[i] = (differences[i] - differences[i - 1]) / (nodes[from + i] - nodes[from + i - order]);
            }
        }
        double value = 0;
        double delta = 0;
        double gamma = 0;
        for (int i = differences.length - 1; i >= 0; i--) {
            double gap = state - nodes[from + i];
            gamma = gamma * gap + 2 * delta;
            delta = delta * gap + value;
            value = value * gap + differences[i];
        }
        return new GridValue(value, delta, gamma, 0, 0, 0, false, 0);
    }
}
