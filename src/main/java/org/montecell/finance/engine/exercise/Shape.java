package org.montecell.finance.engine.exercise;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;

/**
 * A polynomial in some features. It is the intrinsic value at which to exercise or, if it reads that value too, the gain from waiting.
 *
 * @param used which features it reads, each with its scale
 */
record Shape(List<Integer> used, List<FeatureScale> scales, List<Double> coefficients) {
    static final Shape FLAT = new Shape(List.of(), List.of(), List.of());

    /** Stands for the intrinsic value among the features. */
    static final int INTRINSIC = -1;

    private static final int LANES = 512;

    boolean isGain() {
        return used.contains(INTRINSIC);
    }

    /** The exercise index, which is high where exercise is good: the intrinsic value less the threshold, or minus the gain. */
    Expression index(Expression intrinsic, List<Expression> features) {
        if (used.isEmpty()) {
            return intrinsic;
        }
        List<Expression> scaled = IntStream.range(0, used.size())
                .mapToObj(k -> scales.get(k).apply(used.get(k) == INTRINSIC ? intrinsic : features.get(used.get(k))))
                .toList();
        Expression value = new Polynomial(used.size(), isGain() ? 1 : 0).value(scaled, coefficients);
        return isGain() ? value.times(-1) : intrinsic.minus(value);
    }

    /** Writes the index of as many training paths as fit, from {@code first} on. Their number is a power of two. */
    void index(DateSample sample, int first, double[] out) {
        if (used.isEmpty()) {
            widen(sample.intrinsic(), first, out);
            return;
        }
        Graph graph = new Graph();
        List<Expression> inputs = IntStream.rangeClosed(0, sample.features().size())
                .mapToObj(k -> new Expression(graph, graph.input(k)))
                .toList();
        Program program = new Program(
                graph, index(inputs.get(0), inputs.subList(1, inputs.size())).node());
        Workspace workspace = new Workspace(Math.min(LANES, out.length));
        double[][] bundle = new double[inputs.size()][workspace.lanes()];
        double[] result = new double[workspace.lanes()];
        for (int from = 0; from < out.length; from += result.length) {
            widen(sample.intrinsic(), first + from, bundle[0]);
            for (int feature : used) {
                widen(sample.variable(feature), first + from, bundle[1 + feature]);
            }
            program.run(k -> bundle[k], workspace, result);
            System.arraycopy(result, 0, out, from, result.length);
        }
    }

    private static void widen(float[] from, int first, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[first + i];
        }
    }
}
