package org.montecell.finance.engine.greeks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes of a finite difference, in steps. A further node or two give a difference of higher order, and the gap
 * between the two estimates the bias.
 *
 * @param further none where the step is so small that the difference is the derivative
 */
record Stencil(List<Integer> nodes, List<Integer> further) {
    /** Fourth order, so a bump can be wide enough to smooth a kink. */
    static final Stencil WIDE = new Stencil(List.of(-2, -1, 0, 1, 2), List.of(-3, 3));

    static final Stencil NARROW = new Stencil(List.of(-1, 0, 1), List.of(-2, 2));

    /** Second order, for time, and for an input that can move only one way. */
    static Stencil oneSided(int order) {
        return new Stencil(IntStream.rangeClosed(0, order + 1).boxed().toList(), List.of(order + 2));
    }

    Stencil unchecked() {
        return new Stencil(nodes, List.of());
    }

    /** The weights of a derivative of this order, for a unit step. */
    Map<Integer, Double> weights(int order) {
        return weights(nodes, order);
    }

    /** The weights that give the bias: this difference less the one of higher order. */
    Map<Integer, Double> biasWeights(int order) {
        Map<Integer, Double> gaps = new TreeMap<>();
        if (!further.isEmpty()) {
            gaps.putAll(weights(order));
            weights(Stream.concat(nodes.stream(), further.stream()).toList(), order)
                    .forEach((node, weight) -> gaps.merge(node, -weight, Double::sum));
        }
        return gaps;
    }

    /** The first or second derivative at 0 of each node's Lagrange polynomial. */
    private static Map<Integer, Double> weights(List<Integer> nodes, int order) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int node : nodes) {
            long[] lowest = {1, 0, 0};
            long divisor = 1;
            for (int other : nodes) {
                if (other != node) {
                    lowest =
                            new long[] {-other * lowest[0], lowest[0] - other * lowest[1], lowest[1] - other * lowest[2]
                            };
                    divisor *= node - other;
                }
            }
            if (lowest[order] != 0) {
                weights.put(node, (double) (order * lowest[order]) / (double) divisor);
            }
        }
        return weights;
    }
}
