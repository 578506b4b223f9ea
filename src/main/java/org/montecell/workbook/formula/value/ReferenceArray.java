package org.montecell.workbook.formula.value;

import java.util.List;
import org.montecell.workbook.formula.value.Operand.Err;

/**
 * What OFFSET or INDIRECT gives for an array of arguments. Only a few functions, such as SUMIF and SUBTOTAL, take one.
 *
 * @param elements references or errors, row after row
 */
public record ReferenceArray(int rows, int columns, List<Operand> elements) implements Operand {
    /** As {@link Cells#stretched}. */
    public Operand stretched(int row, int column) {
        int r = rows == 1 ? 0 : row;
        int c = columns == 1 ? 0 : column;
        return r < rows && c < columns ? elements.get(r * columns + c) : Err.NA;
    }
}
