package org.montecell.workbook.recalc;

/**
 * Something that the user should know about a formula after a recalculation.
 *
 * @param address its cell or range, with the sheet
 */
public record Finding(Kind kind, String address, String message) {
    /** What happened, the gravest first. */
    public enum Kind {
        /** One of our functions failed. */
        FAILED("failed"),
        /** We do not know what Excel would give, so it keeps its saved value. */
        NOT_COMPUTED("not computed"),
        /** It reads a formula that was not computed, and keeps its saved value too. */
        DEPENDENT("not computed"),
        /** It gives one of Excel's errors, or its result does not fit its range. */
        NOTE("note");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
