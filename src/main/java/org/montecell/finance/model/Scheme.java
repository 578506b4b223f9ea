package org.montecell.finance.model;

/** The ways to take a time step. Each model offers some. */
public enum Scheme {
    /** The model's best. */
    AUTO,
    EXACT,
    /** Andersen's quadratic-exponential scheme, with the martingale correction. */
    QE,
    EULER,
    LOG_EULER,
    MILSTEIN,
    PREDICTOR_CORRECTOR,
    /** Glasserman and Zhao's scheme, in which deflated bonds are exact martingales. */
    MARTINGALE
}
