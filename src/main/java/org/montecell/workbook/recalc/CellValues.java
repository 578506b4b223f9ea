package org.montecell.workbook.recalc;

import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** Converts between the values of formulas and those of files and of our functions. */
final class CellValues {
    private CellValues() {}

    static Scalar toScalar(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return Num.of(numeric.number());
        }
        if (value instanceof Value.Logical logical) {
            return Bool.of(logical.truth());
        }
        if (value instanceof Value.ErrorCode error) {
            return Err.spelt(error.code())
                    .orElseThrow(() -> new NotComputed(
                            "it reads the error " + Words.quote(error.code()) + ", which only Excel can resolve"));
        }
        return value.isBlank() ? Empty.BLANK : new Text(value.display());
    }

    static Value toValue(Scalar value) {
        if (value instanceof Num number) {
            return new Value.Numeric(number.value());
        }
        if (value instanceof Text text) {
            return new Value.Text(text.value());
        }
        if (value instanceof Err error) {
            return new Value.ErrorCode(error.code());
        }
        return value instanceof Bool ? new Value.Logical(value == Bool.TRUE) : Value.Blank.CELL;
    }

    /** An argument for one of our functions. */
    static Grid toGrid(Operand operand) {
        if (operand == Empty.OMITTED) {
            return Grid.OMITTED;
        }
        Cells cells = Coercion.cells(operand);
        Grid.requireSize(cells.rows(), cells.columns());
        GridBuilder grid = new GridBuilder();
        for (int row = 0; row < cells.rows(); row++) {
            for (int column = 0; column < cells.columns(); column++) {
                Scalar value = cells.at(row, column);
                grid.add(value instanceof Text text ? Value.text(text.value()) : toValue(value));
            }
            grid.endRow();
        }
        return grid.build();
    }

    /** A result of one of our functions. A blank becomes empty text, which unlike a blank is not shown as 0. */
    static Cells fromGrid(Grid grid) {
        ArrayValue.Element element =
                (row, column) -> grid.get(row, column).isBlank() ? Text.EMPTY : toScalar(grid.get(row, column));
        return grid.cells() <= 1 ? element.at(0, 0) : ArrayValue.of(grid.rows(), grid.columns(), element);
    }
}
