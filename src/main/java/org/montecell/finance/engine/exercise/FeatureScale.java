package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Operation;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Moments;

/**
 * Standardises a feature as it was in training. Outside the range that was seen, it counts as at the edge.
 *
 * @param takesRoot for a feature that crowds against 0, such as a variance, in whose root a boundary is far straighter
 */
record FeatureScale(boolean takesRoot, double mean, double inverseSpread, double low, double high) {
    static final double WIDEST = 4;

    /** The scale of a feature over some paths, whose standardised values it writes. They are not yet limited to its range. */
    static FeatureScale of(float[] feature, int[] paths, double[] out) {
        Arrays.setAll(out, i -> feature[paths[i]]);
        DoubleSummaryStatistics seen = Arrays.stream(out).summaryStatistics();
        boolean takesRoot = seen.getMin() >= 0 && seen.getMin() < 0.1 * seen.getAverage();
        if (takesRoot) {
            VectorOps.sqrt(out, out);
        }
        Moments moments = Moments.of(out, out.length);
        double spread = Math.sqrt(moments.squaredDeviations() / out.length);
        double inverse = spread > 0 ? 1 / spread : 0;
        VectorOps.affine(-moments.mean() * inverse, inverse, out, out);
        DoubleUnaryOperator edge = value -> Math.max(
                -WIDEST, Math.min(WIDEST, ((takesRoot ? Math.sqrt(value) : value) - moments.mean()) * inverse));
        return new FeatureScale(
                takesRoot,
                moments.mean(),
                inverse,
                edge.applyAsDouble(seen.getMin()),
                edge.applyAsDouble(seen.getMax()));
    }

    /** Limits standardised values to its range, in place. */
    void limit(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(low, Math.min(high, values[i]));
        }
    }

    Expression apply(Expression feature) {
        return (takesRoot ? feature.positivePart().apply(Operation.SQRT) : feature)
                .minus(mean)
                .times(inverseSpread)
                .clamp(low, high);
    }
}
