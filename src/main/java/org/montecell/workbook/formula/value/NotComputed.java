package org.montecell.workbook.formula.value;

/** We do not know what Excel would give. This is no value, so no formula can catch it. */
public final class NotComputed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason reads after the cell's address, as in "it calls BDP, which is not available here". */
    public NotComputed(String reason) {
        super(reason, null, false, false);
    }

    public static void unless(boolean known, String reason) {
        if (!known) {
            throw new NotComputed(reason);
        }
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
