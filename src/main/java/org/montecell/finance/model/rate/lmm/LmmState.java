package org.montecell.finance.model.rate.lmm;

import java.util.function.IntFunction;

/** One bundle of the market model, as its deflated bonds: each bond's price over the numeraire, scaled to today's price. */
interface LmmState {
    void step(LmmStep step, IntFunction<double[]> normals);

    /** The deflated bond that matures after so many periods, once {@code elapsed} of them have passed. Read only. */
    double[] deflatedBond(int elapsed, int maturity);
}
