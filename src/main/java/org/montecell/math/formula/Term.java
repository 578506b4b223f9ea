package org.montecell.math.formula;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The value of part of a formula: one node, or a series with a node for each date.
 *
 * @param isSeries true even for a series of one date, so that a formula's meaning does not depend on their number
 */
public record Term(List<Integer> nodes, boolean isSeries) {
    public Term {
        nodes = List.copyOf(nodes);
    }

    public static Term single(int node) {
        return new Term(List.of(node), false);
    }

    public static Term series(int dates, IntUnaryOperator nodeAt) {
        return new Term(IntStream.range(0, dates).map(nodeAt).boxed().toList(), true);
    }

    public int size() {
        return nodes.size();
    }

    /** The node for a date. A single value is the same on every date. */
    public int at(int date) {
        return nodes.get(isSeries ? date : 0);
    }
}
