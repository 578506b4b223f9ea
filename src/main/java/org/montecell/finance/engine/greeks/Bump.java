package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One way to bump for a derivative.
 *
 * @param step for the first input. A negative one turns a one-sided stencil round.
 * @param secondStep for the second input of a second derivative
 * @param keepsExercise whether each path keeps its date of exercise. A second derivative is then the difference of
 *     such first ones, between which the dates are decided afresh.
 */
record Bump(Derivative derivative, Stencil stencil, double step, double secondStep, boolean keepsExercise) {
    /** As a fraction of the model's own bump. */
    private static final double TINY = 0.01;

    Bump scaled(double factor) {
        return new Bump(derivative, stencil, factor * step, factor * secondStep, keepsExercise);
    }

    /** Of the derivative that the stencil takes. */
    private int order() {
        return derivative.isFirstOrder() || keepsExercise ? 1 : 2;
    }

    Difference estimate() {
        return difference(stencil.weights(order()));
    }

    /** Whether its bias is to be measured. */
    boolean isChecked() {
        return !stencil.further().isEmpty();
    }

    Difference bias() {
        return difference(stencil.biasWeights(order()));
    }

    private Difference difference(Map<Integer, Double> weights) {
        List<Difference.Term> terms = new ArrayList<>();
        weights.forEach((node, weight) -> {
            Move move = Move.of(derivative.input(), node * step);
            if (derivative.isFirstOrder()) {
                terms.add(new Difference.Term(move, keepsExercise ? Move.NONE : move, weight / step));
            } else if (keepsExercise) {
                // A tiny inner step can start from the node itself, which spares a valuation.
                double back =
                        Math.abs(secondStep / derivative.second().orElseThrow().step()) > TINY ? secondStep / 2 : 0;
                terms.add(new Difference.Term(
                        move.then(derivative.second().orElseThrow(), secondStep - back),
                        move,
                        weight / step / secondStep));
                terms.add(new Difference.Term(
                        move.then(derivative.second().orElseThrow(), -back), move, -weight / step / secondStep));
            } else if (derivative.isCross()) {
                // The mixed derivative is a quarter of the curvature along one diagonal less that along the other.
                for (int sign : new int[] {1, -1}) {
                    Move corner = move.then(derivative.second().orElseThrow(), sign * node * secondStep);
                    terms.add(new Difference.Term(corner, corner, sign * weight / (4 * step) / secondStep));
                }
            } else {
                terms.add(new Difference.Term(move, move, weight / step / step));
            }
        });
        return new Difference(terms);
    }
}
