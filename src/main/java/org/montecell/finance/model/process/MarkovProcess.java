package org.montecell.finance.model.process;

import java.util.List;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.Observable;
import org.montecell.math.numerics.Normal;

/** A process to look at, and not to price with. It is stepped exactly, by the law of its transition. */
public interface MarkovProcess extends Model {
    /** Each variable's value today. */
    double[] today();

    /** The number of normal draws in a step. */
    int factors();

    Transition transition(double from, double to);

    @Override
    default int assets() {
        return today().length;
    }

    /** Only prices use it. */
    @Override
    default double totalVolatility(double time) {
        return 0;
    }

    @Override
    default PathSimulator simulator(List<Observable> observables, Discretisation discretisation) {
        return new MarkovSimulator(today(), factors(), this::transition, observables, discretisation);
    }

    /** The uniform behind a normal draw, for a law that is sampled by inversion. */
    static double uniform(double normal) {
        return Math.max(Double.MIN_NORMAL, Math.min(1 - 0x1p-53, Normal.cdf(normal)));
    }
}
