package org.montecell.finance.market;

/** How total variance runs between pillars. Neither way makes a negative forward variance out of valid quotes. */
public enum Interpolation {
    LINEAR,
    /** A monotone cubic, whose forward variance has no jumps between the first and last pillars. */
    MONOTONE_CUBIC
}
