package org.montecell.workbook.recalc;

import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;

/** Converts between POI's operands and cell values. */
final class PoiValues {
    private PoiValues() {}

    /** An argument for one of our functions. */
    static Grid toGrid(ValueEval operand) {
        if (operand instanceof MissingArgEval) {
            return Grid.OMITTED;
        }
        int rows = height(operand);
        int columns = width(operand);
        Grid.requireSize(rows, columns);
        GridBuilder grid = new GridBuilder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Value value = toValue(element(operand, row, column));
                grid.add(value instanceof Value.Text text ? Value.text(text.text()) : value);
            }
            grid.endRow();
        }
        return grid.build();
    }

    static Value toValue(ValueEval scalar) {
        if (scalar instanceof NumberEval number) {
            return StoredValues.number(number.getNumberValue());
        }
        if (scalar instanceof StringEval text) {
            return new Value.Text(text.getStringValue());
        }
        if (scalar instanceof BoolEval truth) {
            return new Value.Logical(truth.getBooleanValue());
        }
        if (scalar instanceof ErrorEval error
                && ErrorEval.getText(error.getErrorCode()).startsWith("#")) {
            return new Value.ErrorCode(error.getErrorString());
        }
        return scalar instanceof BlankEval || scalar instanceof MissingArgEval
                ? Value.Blank.CELL
                : new Value.ErrorCode("#VALUE!");
    }

    /** A result of one of our functions. A blank becomes empty text, which unlike a blank is not shown as 0. */
    static ValueEval fromGrid(Grid grid, OperationEvaluationContext caller) {
        ValueEval[] values = new ValueEval[grid.cells()];
        for (int i = 0; i < values.length; i++) {
            Value value = grid.get(i / grid.columns(), i % grid.columns());
            if (value instanceof Value.Numeric numeric) {
                values[i] = new NumberEval(numeric.number());
            } else if (value instanceof Value.ErrorCode error) {
                values[i] = ErrorEval.valueOf(StoredValues.errorNumber(error));
            } else {
                values[i] = value instanceof Value.Logical logical
                        ? BoolEval.valueOf(logical.truth())
                        : new StringEval(value.display());
            }
        }
        return array(values, grid.columns(), caller);
    }

    /** An array placed at the calling cell, so that a plain formula takes its first element. */
    static ValueEval array(ValueEval[] values, int columns, OperationEvaluationContext caller) {
        int row = caller.getRowIndex();
        int column = caller.getColumnIndex();
        return values.length == 1
                ? values[0]
                : new CacheAreaEval(row, column, row + values.length / columns - 1, column + columns - 1, values);
    }

    static int height(ValueEval operand) {
        return operand instanceof AreaEval area ? area.getHeight() : 1;
    }

    static int width(ValueEval operand) {
        return operand instanceof AreaEval area ? area.getWidth() : 1;
    }

    /** The scalar at a position. As in a spreadsheet, a single row or column repeats, and beyond any other is #N/A. */
    static ValueEval element(ValueEval operand, int row, int column) {
        if (operand instanceof AreaEval area) {
            int r = area.getHeight() == 1 ? 0 : row;
            int c = area.getWidth() == 1 ? 0 : column;
            return r < area.getHeight() && c < area.getWidth() ? area.getRelativeValue(r, c) : ErrorEval.NA;
        }
        return operand instanceof RefEval reference
                ? reference.getInnerValueEval(reference.getFirstSheetIndex())
                : operand;
    }
}
