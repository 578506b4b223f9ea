package org.montecell.finance.engine.multilevel;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * A signed sum of valuations at different resolutions, all on the finest one's noise. A coarser one takes each increment
 * as the sum of the fine ones within it, and reads only as many factors as it has.
 *
 * @param terms the finest first
 */
record Correction(List<Correction.Term> terms) implements Integrand {
    /** A valuation and its sign. */
    record Term(Valuation valuation, double sign) {}

    /** Normal draws stepped through for each path. */
    double cost() {
        return terms.stream()
                .mapToDouble(term -> Math.max(
                        1.0,
                        (double) term.valuation().steps().size()
                                * term.valuation().factors()))
                .reduce(0, Double::sum);
    }

    @Override
    public Schedule steps() {
        return terms.get(0).valuation().steps();
    }

    @Override
    public int factors() {
        return terms.get(0).valuation().factors();
    }

    @Override
    public int quantities() {
        return 1;
    }

    @Override
    public double passes() {
        return terms.size();
    }

    @Override
    public int arrays() {
        return terms.get(0).valuation().arrays() + steps().size() * factors() / 2;
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBundle paths = terms.get(0).valuation().newBundle(workspace);
        GaussianIncrements halved =
                new GaussianIncrements(terms.size() > 1 ? steps().size() / 2 : 0, factors(), workspace.lanes());
        double[] values = new double[workspace.lanes()];
        return (increments, out) -> {
            increments.pairInto(halved);
            Arrays.fill(out[0], 0);
            for (Term term : terms) {
                term.valuation()
                        .evaluate(
                                term.valuation().steps().size() == increments.steps() ? increments : halved,
                                paths,
                                values);
                VectorOps.addScaled(out[0], term.sign(), values);
            }
        };
    }
}
