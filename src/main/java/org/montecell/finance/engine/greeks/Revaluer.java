package org.montecell.finance.engine.greeks;

import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;

/** A way to value bumped scenarios on the noise of the unbumped one. */
interface Revaluer {
    /** One scenario's value on a bundle of paths. */
    interface Revaluation {
        PathSimulator simulator();

        /**
         * Writes an array for each exercise rule.
         *
         * @param kept room for a deciding revaluation to leave its decisions to those that follow it
         */
        void evaluate(GaussianIncrements increments, PathBundle paths, double[][] kept, double[][] out);
    }

    /** The unbumped valuation, which gives the shape of the noise and the paths. */
    Valuation base();

    /** The number of exercise rules under which it values each path, or 1. */
    default int rules() {
        return 1;
    }

    /**
     * Refuses a scenario that cannot be valued on the same noise.
     *
     * @param decides whether it makes its own exercise decisions, or follows the latest that did
     */
    Revaluation at(Scenario moved, boolean decides);

    /** The valuation, if it reads the base's noise and fills the base's slots. */
    default Valuation requireAlike(Valuation valuation) {
        if (valuation.factors() != base().factors()
                || valuation.observables().size() != base().observables().size()) {
            throw new InvalidInputException("the bump changes what must be simulated");
        }
        return valuation;
    }
}
