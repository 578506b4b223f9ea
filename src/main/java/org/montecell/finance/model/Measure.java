package org.montecell.finance.model;

/** The numeraire under which an interest-rate model is simulated. Prices do not depend on it. */
public enum Measure {
    /** The model's best. */
    AUTO,
    /** The bank account. */
    RISK_NEUTRAL,
    /** The bank account that rolls over each period: the market model's name for the risk-neutral measure. */
    SPOT,
    /** The bond that matures last. */
    FORWARD,
    /** The market model's name for the forward measure. */
    TERMINAL;

    public boolean usesBond() {
        return this == FORWARD || this == TERMINAL;
    }
}
