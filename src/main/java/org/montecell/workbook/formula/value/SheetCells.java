package org.montecell.workbook.formula.value;

import java.util.Optional;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** A sheet as formulas see it. Reading a formula's cell computes that formula first. */
public interface SheetCells {
    String name();

    /** Its place in the workbook, from 0. */
    int index();

    Scalar value(int row, int column);

    /** In this area, every row of the sheet from the one returned is blank. */
    int usedRows(Area area);

    /** Every column from this one on is blank. */
    int usedColumns();

    boolean isHidden(int row);

    /** Whether a filter, and not the user, hid the row. */
    boolean isFiltered(int row);

    boolean isFormula(int row, int column);

    /** The formula of a cell that has one, as the file stores it. */
    String formula(int row, int column);

    /** Whether the cell's formula calls SUBTOTAL or AGGREGATE. */
    boolean isSubtotal(int row, int column);

    /** The cells filled by the array formula that starts here, if one does. */
    Optional<Area> spill(int row, int column);
}
