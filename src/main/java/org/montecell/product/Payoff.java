package org.montecell.product;

import org.montecell.path.PathBlock;

/** A product prepared to read blocks of paths. Immutable, so all threads share it. */
@FunctionalInterface
public interface Payoff {
    /** Writes each path's payments, deflated to today. The block itself must stay as it is. */
    void presentValues(PathBlock paths, double[] values);
}
