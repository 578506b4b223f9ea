package org.montecell.workbook.formula;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.syntax.FormulaNode;
import org.montecell.workbook.formula.syntax.FormulaNode.TablePart;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Err;

/**
 * A table that structured references can name.
 *
 * @param sheet its index
 * @param area with the rows of headers and totals
 */
public record SheetTable(int sheet, Area area, int headerRows, int totalRows, List<String> columns) {
    /** The cells that a formula in this row means. */
    Area select(FormulaNode.TableCells reference, int formulaRow) {
        int firstData = area.top() + headerRows;
        int lastData = area.bottom() - totalRows;
        int top = Integer.MAX_VALUE;
        int bottom = -1;
        for (TablePart part : reference.parts()) {
            top = Math.min(
                    top,
                    switch (part) {
                        case ALL, HEADERS -> area.top();
                        case DATA -> firstData;
                        case TOTALS -> lastData + 1;
                        case THIS_ROW -> formulaRow;
                    });
            bottom = Math.max(
                    bottom,
                    switch (part) {
                        case ALL, TOTALS -> area.bottom();
                        case HEADERS -> firstData - 1;
                        case DATA -> lastData;
                        case THIS_ROW -> formulaRow;
                    });
            ErrorSignal.require(
                    part != TablePart.THIS_ROW || (formulaRow >= firstData && formulaRow <= lastData), Err.VALUE);
        }
        ErrorSignal.require(top <= bottom, Err.REF);
        return reference.firstColumn().isEmpty()
                ? new Area(top, area.left(), bottom, area.right())
                : Area.between(top, column(reference.firstColumn()), bottom, column(reference.lastColumn()));
    }

    private int column(String name) {
        return area.left()
                + IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new NotComputed("its table has no column " + Words.quote(name)));
    }
}
