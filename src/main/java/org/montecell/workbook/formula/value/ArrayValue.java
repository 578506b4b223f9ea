package org.montecell.workbook.formula.value;

import java.util.List;
import java.util.function.UnaryOperator;
import org.montecell.catalogue.cell.Grid;
import org.montecell.math.check.Decimals;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** An array that a formula has computed. */
public final class ArrayValue implements Cells {
    /** The value at a position. It may signal an error, which becomes that element. */
    public interface Element {
        Scalar at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final int varyingRows;
    private final Scalar[] values;

    private ArrayValue(int rows, int columns, int varyingRows, Element element) {
        this.rows = rows;
        this.columns = columns;
        this.varyingRows = varyingRows;
        values = new Scalar[varyingRows * columns];
        for (int row = 0; row < varyingRows; row++) {
            for (int column = 0; column < columns; column++) {
                values[row * columns + column] = caught(element, row, column);
            }
        }
    }

    /** An array with no cells is #CALC!. */
    public static Cells of(int rows, int columns, Element element) {
        return repeating(rows, columns, rows, element);
    }

    /** An array whose rows, after the first few, repeat the last of those. */
    public static Cells repeating(int rows, int columns, int varyingRows, Element element) {
        requireSize(rows, columns);
        return rows <= 0 || columns <= 0
                ? Err.CALC
                : new ArrayValue(rows, columns, Math.min(rows, varyingRows), element);
    }

    public static Cells column(List<? extends Scalar> values) {
        return of(values.size(), 1, (row, column) -> values.get(row));
    }

    public static Cells ofNumbers(double[][] rows) {
        return of(rows.length, rows[0].length, (row, column) -> Num.of(rows[row][column]));
    }

    /** The operation on each element. */
    public static Cells map(Cells cells, UnaryOperator<Scalar> operation) {
        if (cells.size() == 1) {
            return caught((row, column) -> operation.apply(cells.at(0, 0)), 0, 0);
        }
        return repeating(
                cells.rows(),
                cells.columns(),
                cells.varyingRows(),
                (row, column) -> operation.apply(cells.at(row, column)));
    }

    /** An array as large as all of these, each of whose elements depends only on their {@link Cells#stretched} ones. */
    public static Cells across(List<Cells> inputs, Element element) {
        int rows = 1;
        int columns = 1;
        int varying = 1;
        for (Cells input : inputs) {
            rows = Math.max(rows, input.rows());
            columns = Math.max(columns, input.columns());
        }
        for (Cells input : inputs) {
            boolean endsEarly = input.rows() > 1 && input.rows() < rows;
            varying = Math.max(varying, endsEarly ? input.rows() + 1 : input.varyingRows());
        }
        return repeating(rows, columns, varying, element);
    }

    /** Refuses a size before anything that large is built. */
    public static void requireSize(double rows, double columns) {
        if (rows * columns > Grid.MAX_CELLS) {
            throw new NotComputed("it needs an array of " + Decimals.grouped((long) rows) + " by "
                    + Decimals.grouped((long) columns) + ", which is over the limit of 5 million cells");
        }
    }

    private static Scalar caught(Element element, int row, int column) {
        try {
            return element.at(row, column);
        } catch (ErrorSignal signal) {
            return signal.error();
        }
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int varyingRows() {
        return varyingRows;
    }

    @Override
    public Scalar at(int row, int column) {
        return values[Math.min(row, varyingRows - 1) * columns + column];
    }
}
