package org.montecell.finance.engine.greeks;

import java.util.List;

/** A weighted sum of bumped values, whose weights add up to 0. */
record Difference(List<Difference.Term> terms) {
    /**
     * One bumped value.
     *
     * @param decided the move under which each path's exercise is decided: the valued one, or one whose decisions it follows
     */
    record Term(Move valued, Move decided, double weight) {}

    Difference {
        terms = List.copyOf(terms);
    }

    /** By how much it magnifies rounding in the values. */
    double gain() {
        return terms.stream().mapToDouble(term -> Math.abs(term.weight())).reduce(0, Double::sum);
    }
}
