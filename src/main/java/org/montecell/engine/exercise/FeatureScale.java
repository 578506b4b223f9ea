package org.montecell.engine.exercise;

import java.util.Arrays;
import org.montecell.numerics.Moments;
import org.montecell.numerics.formula.Amount;

/** Standardises a feature as it was in training. Outside the range that was seen, it counts as at the edge. */
record FeatureScale(double mean, double inverseSpread, double low, double high) {
    static final double WIDEST = 4;

    /** The scale of a feature over some paths, whose standardised values it writes. */
    static FeatureScale of(float[] feature, int[] paths, double[] out) {
        Arrays.setAll(out, i -> feature[paths[i]]);
        Moments moments = Moments.of(out, out.length);
        double spread = Math.sqrt(moments.squaredDeviations() / out.length);
        double inverse = spread > 0 ? 1 / spread : 0;
        double low = 0;
        double high = 0;
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(-WIDEST, Math.min(WIDEST, (out[i] - moments.mean()) * inverse));
            low = out[i] < low ? out[i] : low;
            high = out[i] > high ? out[i] : high;
        }
        return new FeatureScale(moments.mean(), inverse, low, high);
    }

    Amount apply(Amount feature) {
        return feature.minus(mean).times(inverseSpread).clamp(low, high);
    }
}
