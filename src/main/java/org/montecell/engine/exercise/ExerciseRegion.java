package org.montecell.engine.exercise;

import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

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
    Amount depth(Exercisable product, int date, Ledger ledger) {
        Amount index = shape.index(product.intrinsic(date, ledger), product.features(date, ledger));
        Amount depth = product.edge(date, ledger);
        if (isEmpty()) {
            return ledger.constant(-1);
        }
        depth = low == Double.NEGATIVE_INFINITY ? depth : depth.min(index.minus(low));
        return high == Double.POSITIVE_INFINITY
                ? depth
                : depth.min(ledger.constant(high).minus(index));
    }
}
