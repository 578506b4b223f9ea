package org.montecell.engine.exercise;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Graph;
import org.montecell.numerics.formula.Program;
import org.montecell.numerics.lanes.Workspace;

/**
 * How the intrinsic value at which to exercise varies with the other features: a polynomial in some of them.
 *
 * @param used which features it reads, each with its scale
 */
record Shape(List<Integer> used, List<FeatureScale> scales, List<Double> coefficients) {
    static final Shape FLAT = new Shape(List.of(), List.of(), List.of());

    private static final int LANES = 512;

    /** The exercise index: how far the intrinsic value is above this shape. */
    Amount index(Amount intrinsic, List<Amount> features) {
        if (used.isEmpty()) {
            return intrinsic;
        }
        List<Amount> scaled = IntStream.range(0, used.size())
                .mapToObj(k -> scales.get(k).apply(features.get(used.get(k))))
                .toList();
        return intrinsic.minus(new Polynomial(used.size()).value(scaled, coefficients));
    }

    /** Writes the index of as many training paths as fit, from {@code first} on. Their number is a power of two. */
    void index(DateSample sample, int first, double[] out) {
        if (used.isEmpty()) {
            widen(sample.intrinsic(), first, out);
            return;
        }
        Graph graph = new Graph();
        List<Amount> inputs = IntStream.rangeClosed(0, sample.features().size())
                .mapToObj(k -> new Amount(graph, graph.input(k)))
                .toList();
        Program program = graph.compile(
                index(inputs.get(0), inputs.subList(1, inputs.size())).node());
        Workspace workspace = new Workspace(Math.min(LANES, out.length));
        double[][] block = new double[inputs.size()][workspace.lanes()];
        double[] result = new double[workspace.lanes()];
        for (int from = 0; from < out.length; from += result.length) {
            widen(sample.intrinsic(), first + from, block[0]);
            for (int feature : used) {
                widen(sample.features().get(feature), first + from, block[1 + feature]);
            }
            program.run(k -> block[k], workspace, result);
            System.arraycopy(result, 0, out, from, result.length);
        }
    }

    private static void widen(float[] from, int first, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[first + i];
        }
    }
}
