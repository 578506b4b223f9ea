package org.montecell.finance.engine.exercise;

import java.util.List;
import org.montecell.finance.product.EarlyExercise;

/**
 * The training paths on one exercise date. Seven digits are enough to learn from.
 *
 * @param signedDeflator the deflator, negated where the product's edge rules exercise out
 * @param surprise see {@link EarlyExercise#surprise}
 */
@SuppressWarnings("ArrayRecordComponent") // They are large, and live only while a date is fitted.
record DateSample(int date, float[] intrinsic, float[] signedDeflator, float[] surprise, List<float[]> features) {
    /** A feature, or the intrinsic value for a negative index. */
    float[] variable(int feature) {
        return feature < 0 ? intrinsic : features.get(feature);
    }

    boolean mayExercise(int path) {
        return signedDeflator[path] > 0;
    }

    /** The deflated intrinsic value, which may be negative. */
    double payment(int path) {
        return intrinsic[path] * (double) Math.abs(signedDeflator[path]);
    }
}
