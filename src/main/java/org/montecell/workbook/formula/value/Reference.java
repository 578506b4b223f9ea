package org.montecell.workbook.formula.value;

import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** Cells of a sheet. A cell is read only when it is asked for, so a formula depends on just those that it uses. */
public record Reference(SheetCells sheet, Area area) implements Cells {
    @Override
    public int rows() {
        return area.rows();
    }

    @Override
    public int columns() {
        return area.columns();
    }

    @Override
    public Scalar at(int row, int column) {
        return sheet.value(area.top() + row, area.left() + column);
    }

    @Override
    public int varyingRows() {
        return Math.min(rows(), usedRows() + 1);
    }

    /** How many of its rows come before the sheet's blank remainder. */
    public int usedRows() {
        return Math.max(0, Math.min(rows(), sheet.usedRows(area) - area.top()));
    }

    public int usedColumns() {
        return Math.max(0, Math.min(columns(), sheet.usedColumns() - area.left()));
    }

    /** So many rows and columns, from a position within this. */
    public Reference part(int row, int column, int rows, int columns) {
        return new Reference(
                sheet, Area.cell(area.top() + row, area.left() + column).resized(rows, columns));
    }

    /** Implicit intersection: the one cell in the row or column of a formula, or #VALUE!. */
    public Cells intersectedAt(int row, int column) {
        int r = rows() == 1 ? area.top() : row;
        int c = columns() == 1 ? area.left() : column;
        return area.contains(r, c) ? new Reference(sheet, Area.cell(r, c)) : Err.VALUE;
    }
}
