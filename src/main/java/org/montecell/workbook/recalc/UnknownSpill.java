package org.montecell.workbook.recalc;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.value.Area;

/**
 * The blank cells that a dynamic array might fill, when it is not computed and the file has no earlier size for it:
 * those that make a rectangle with its first cell, with nothing in the way.
 */
final class UnknownSpill {
    final FormulaCell formula;

    /** For each column from the formula's, the first row that is out of reach. The last holds for all further columns. */
    private final int[] ends;

    /** A cell at or beyond the rows and columns that are used is free. */
    UnknownSpill(FormulaCell formula, int usedRows, int usedColumns, BiPredicate<Integer, Integer> isFree) {
        this.formula = formula;
        Area anchor = formula.saved;
        IntStream.Builder found = IntStream.builder();
        int end = Integer.MAX_VALUE;
        for (int column = anchor.left(); column < usedColumns && end > anchor.top(); column++) {
            for (int row = anchor.top(); row < Math.min(end, usedRows); row++) {
                if (!formula.startsAt(row, column) && !isFree.test(row, column)) {
                    end = row;
                }
            }
            found.add(end);
        }
        ends = found.build().toArray();
    }

    boolean mayReach(Area area) {
        Area anchor = formula.saved;
        int column = Math.min(Math.max(0, area.left() - anchor.left()), ends.length - 1);
        return area.bottom() >= anchor.top()
                && area.right() >= anchor.left()
                && Math.max(area.top(), anchor.top()) < ends[column];
    }

    boolean hasRoom() {
        Area anchor = formula.saved;
        return mayReach(Area.cell(anchor.top() + 1, anchor.left()))
                || mayReach(Area.cell(anchor.top(), anchor.left() + 1));
    }
}
