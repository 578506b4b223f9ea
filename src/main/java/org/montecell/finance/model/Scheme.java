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
    /** Of weak order two, with the martingale correction. */
    SECOND_ORDER,
    PREDICTOR_CORRECTOR,
    /** Glasserman and Zhao's scheme, in which deflated bonds are exact martingales. */
    MARTINGALE
}
