package org.montecell.workbook.recalc;

/**
 * Something that the user should know about a formula after a recalculation.
 *
 * @param address its cell or range, with the sheet
 */
public record Finding(Kind kind, String address, String message) {
    /** What happened, the gravest first. */
    public enum Kind {
        /** One of our functions failed, and the cell shows an error. */
        FAILED,
        /** It could not be evaluated here, and keeps its saved value. */
        NOT_RECALCULATED,
        /** It was recalculated, but from the saved value of a formula that was not. */
        USES_SAVED_VALUE,
        /** It gives an error for some other reason, or its result does not fit its range. */
        NOTE
    }
}
