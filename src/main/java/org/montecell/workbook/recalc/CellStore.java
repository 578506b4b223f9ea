package org.montecell.workbook.recalc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.value.Area;

/** A sparse grid, kept by column in pages of rows, since most ranges run down a column. */
final class CellStore<T> {
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;

    private @Nullable Object[][][] columns = new Object[0][][];
    private int usedRows;

    @SuppressWarnings("unchecked") // only put writes, and only a T
    @Nullable
    T get(int row, int column) {
        if (column >= columns.length) {
            return null;
        }
        @Nullable Object[][] pages = columns[column];
        int index = row >> PAGE_BITS;
        return pages == null || index >= pages.length || pages[index] == null
                ? null
                : (T) pages[index][row & (PAGE - 1)];
    }

    void put(int row, int column, T value) {
        if (column >= columns.length) {
            columns = Arrays.copyOf(columns, column + 1);
        }
        int index = row >> PAGE_BITS;
        if (columns[column] == null) {
            columns[column] = new Object[index + 1][];
        } else if (index >= columns[column].length) {
            columns[column] = Arrays.copyOf(columns[column], 2 * index);
        }
        if (columns[column][index] == null) {
            columns[column][index] = new Object[PAGE];
        }
        columns[column][index][row & (PAGE - 1)] = value;
        usedRows = Math.max(usedRows, row + 1);
    }

    void fill(Area area, T value) {
        for (int row = area.top(); row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                put(row, column, value);
            }
        }
    }

    int usedRows() {
        return usedRows;
    }

    int usedColumns() {
        return columns.length;
    }
}
