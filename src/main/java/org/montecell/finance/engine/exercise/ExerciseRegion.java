package org.montecell.finance.engine.exercise;

import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Expression;

/**
 * Where to exercise on one date: where the index of a shape is between two levels, and the product's edge is positive.
 *
 * @param high finite only where a second boundary was found, as under negative rates
 */
record ExerciseRegion(Shape shape, double low, double high) {
    static final ExerciseRegion EMPTY =
            new ExerciseRegion(Shape.FLAT, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isEmpty() {
        return low == Double.POSITIVE_INFINITY;
    }

    /** Positive inside the region, and otherwise about minus the distance to it in units of the intrinsic value. */
    Expression depth(EarlyExercise product, int date, PayoffBuilder builder) {
        Expression index = shape.index(product.intrinsic(date, builder), product.features(date, builder));
        Expression depth = product.edge(date, builder);
        if (isEmpty()) {
            return builder.constant(-1);
        }
        depth = low == Double.NEGATIVE_INFINITY ? depth : depth.min(index.minus(low));
        return high == Double.POSITIVE_INFINITY
                ? depth
                : depth.min(builder.constant(high).minus(index));
    }
}
