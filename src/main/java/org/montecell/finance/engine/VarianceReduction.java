package org.montecell.finance.engine;

import java.util.Optional;

/**
 * The ways to cut the variance that depend on the model or the product (Jäckel, chapter 10).
 *
 * @param conditional whether the last step is replaced by its expectation; empty for wherever that is possible
 */
public record VarianceReduction(Control control, Importance importance, Optional<Boolean> conditional) {
    public static final VarianceReduction DEFAULT =
            new VarianceReduction(Control.AUTO, Importance.AUTO, Optional.empty());
    public static final VarianceReduction NONE =
            new VarianceReduction(Control.NONE, Importance.NONE, Optional.of(false));

    /** Whether any technique is asked for by name. */
    public boolean insists() {
        return (control != Control.AUTO && control != Control.NONE)
                || (importance != Importance.AUTO && importance != Importance.NONE)
                || conditional.orElse(false);
    }

    /** A payoff of known value whose error is subtracted. */
    public enum Control {
        /** The geometric average, for an arithmetic Asian under Black-Scholes. */
        AUTO,
        NONE,
        /** Every kind below that applies. */
        ALL,
        /** The assets themselves, or bonds in an interest-rate model. */
        UNDERLYING,
        /** The same, by its name in an interest-rate model. */
        BOND,
        /** The European option with the same strike and expiry. */
        EUROPEAN,
        GEOMETRIC
    }

    /** Whether paths are drawn from another distribution and weighted. */
    public enum Importance {
        /** Stretched tails for stratified points, and survival for a barrier, where they apply. */
        AUTO,
        /** Never: the price is a plain mean over the generator's points. */
        NONE,
        /** A drift towards where the product pays, found by a pilot run. */
        SHIFT,
        /** Steering clear of a barrier on each of its dates. */
        SURVIVAL
    }
}
