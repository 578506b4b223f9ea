package org.montecell.product;

/** The right to buy or to sell. */
public enum OptionType {
    CALL,
    PUT;

    /** The option pays max(sign·(underlying - strike), 0). */
    public double sign() {
        return this == CALL ? 1 : -1;
    }
}
