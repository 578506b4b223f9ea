package org.montecell.model.rate.market;

import java.util.function.IntFunction;

/** One block of the market model, as its deflated bonds: each bond's price over the numeraire, scaled to today's price. */
interface LmmWalk {
    void step(LmmStep step, IntFunction<double[]> normals);

    /** The deflated bond that matures after so many periods, once {@code elapsed} of them have passed. Read only. */
    double[] deflatedBond(int elapsed, int maturity);
}
