package org.montecell.workbook.formula.call;

import org.montecell.workbook.formula.value.NotComputed;

/** What a range means where one value is expected. */
public enum ArrayMode {
    /** In a plain formula: its one cell in the formula's row or column. Of an array, only the first element will count. */
    OUTERMOST,
    /** The same, within an argument such as SUM has, where all the elements of an array count. */
    SINGLE,
    /** Within that, in an argument that is one value, as ABS has. An IF there may not take a computed array whole. */
    VALUE,
    /** In an array formula, a defined name or a lambda: each of its cells in turn. */
    ARRAY,
    /** In a plain formula, under a function such as SUMPRODUCT: each cell in turn. */
    FORCED,
    /** In a plain formula, under LET, or under an IF or the like within {@link #FORCED}. Excel's rule there is not documented, so we refuse a range. */
    DOUBTFUL;

    /** Whether a range of several cells is taken whole. */
    public boolean spreads() {
        requireClear(this != DOUBTFUL);
        return this == ARRAY || this == FORCED;
    }

    static void requireClear(boolean clear) {
        NotComputed.unless(
                clear, "it has several values where Excel may take one or all. Enter it as an array formula");
    }
}
