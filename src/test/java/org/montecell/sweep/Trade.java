package org.montecell.sweep;

import java.util.List;

/**
 * A drawn product.
 *
 * @param legs contracts that add up to it, with whatever is fixed today written in as numbers, for a route to price
 * @param size about what it is worth at the money
 * @param firstDate the time in which something can first happen to it
 * @param spotSide 1 or -1 if the spot may be bumped only up or only down, and else 0
 */
record Trade(Spec product, List<Trade.Leg> legs, double size, double expiry, double firstDate, int spotSide) {
    record Leg(double weight, Spec product) {}

    static Trade of(Spec product, double size, double expiry) {
        return new Trade(product, List.of(new Leg(1, product)), size, expiry, expiry, 0);
    }

    Trade equalTo(Leg... others) {
        return new Trade(product, List.of(others), size, expiry, firstDate, spotSide);
    }

    Trade startingAt(double time) {
        return new Trade(product, legs, size, expiry, time, spotSide);
    }

    Trade bumpedOnly(int side) {
        return new Trade(product, legs, size, expiry, firstDate, side);
    }
}
