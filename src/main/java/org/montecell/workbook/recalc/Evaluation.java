package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellUtil;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;

/** What one recalculation has learnt about one formula. */
final class Evaluation {
    /** How far it has got. */
    enum State {
        IN_PROGRESS,
        DONE,
        KEEPS_SAVED_VALUE
    }

    final Formula formula;
    State state = State.IN_PROGRESS;
    boolean subtotal;
    boolean callsUs;

    /** Why it keeps its saved value. */
    String obstacle = "";

    /** The message of the first of our functions to fail in it. */
    String failure = "";

    /** The address of a formula, not recalculated, on which it depends. */
    String savedSource = "";

    private Grid values = Grid.OMITTED;
    private String misfit = "";

    Evaluation(Formula formula) {
        this.formula = formula;
    }

    void keepSavedValue(String reason) {
        if (state != State.KEEPS_SAVED_VALUE) {
            state = State.KEEPS_SAVED_VALUE;
            obstacle = reason;
        }
    }

    /** Lays the result out over the formula's range. A reference to an empty cell gives 0, as in a spreadsheet. */
    void accept(ValueEval result) {
        GridBuilder grid = new GridBuilder();
        for (int row = 0; row < formula.rows(); row++) {
            for (int column = 0; column < formula.columns(); column++) {
                Value value = PoiValues.toValue(PoiValues.element(result, row, column));
                grid.add(value.isBlank() ? new Value.Numeric(0) : value);
            }
            grid.endRow();
        }
        values = grid.build();
        int rows = PoiValues.height(result);
        int columns = PoiValues.width(result);
        if ((rows != formula.rows() || columns != formula.columns()) && !(result instanceof ErrorEval)) {
            misfit = "the result is " + rows + " by " + columns + ", but the formula's range is " + formula.rows()
                    + " by " + formula.columns();
        }
    }

    /** The value at a row and column of the sheet. */
    Value valueAt(int row, int column) {
        return state == State.DONE
                ? values.get(
                        row - formula.range().getFirstRow(),
                        column - formula.range().getFirstColumn())
                : StoredValues.read(StoredValues.cellAt(formula.anchor().getSheet(), row, column));
    }

    void writeResults() {
        if (state == State.DONE) {
            formula.range().forEach(at -> {
                Cell cell = CellUtil.getCell(
                        CellUtil.getRow(at.getRow(), formula.anchor().getSheet()), at.getColumn());
                StoredValues.writeResult(cell, valueAt(at.getRow(), at.getColumn()));
            });
        }
    }

    List<Finding> findings() {
        if (state != State.DONE) {
            return List.of(new Finding(Finding.Kind.NOT_RECALCULATED, formula.address(), obstacle));
        }
        List<Finding> findings = new ArrayList<>();
        Optional<Value> error = IntStream.range(0, values.cells())
                .mapToObj(i -> values.get(i / values.columns(), i % values.columns()))
                .filter(Value.ErrorCode.class::isInstance)
                .findFirst();
        if (error.isPresent() && !failure.isEmpty()) {
            findings.add(new Finding(Finding.Kind.FAILED, formula.address(), failure));
        } else if (error.isPresent() || !misfit.isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    formula.address(),
                    misfit.isEmpty() ? "gives " + error.orElseThrow().display() : misfit));
        }
        if (!savedSource.isEmpty()) {
            findings.add(new Finding(Finding.Kind.USES_SAVED_VALUE, formula.address(), "depends on " + savedSource));
        }
        return findings;
    }
}
