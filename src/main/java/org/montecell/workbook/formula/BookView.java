package org.montecell.workbook.formula;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.montecell.workbook.formula.syntax.FormulaNode;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.formula.value.WorkbookDates;

/** A workbook as one formula sees it. */
public interface BookView {
    /**
     * A defined name.
     *
     * @param sheet the index of the sheet to which it belongs, or -1 for the whole workbook
     * @param moves whether its references without a dollar sign are relative to the cell that uses it
     */
    record Definition(String name, int sheet, FormulaNode formula, boolean moves) {
        /** How far its references move for a formula here. They are written for A1. */
        Area shift(Reference home) {
            return moves ? home.area() : Area.cell(0, 0);
        }
    }

    WorkbookDates dates();

    SpreadsheetVersion limits();

    List<? extends SheetCells> sheets();

    /** Names of all kinds are found in any letter case. */
    Optional<SheetCells> sheet(String name);

    /** The sheet's own name if it has one, else the workbook's. */
    Optional<Definition> definition(String name, int sheet);

    Optional<SheetTable> table(String name);

    Optional<SheetTable> tableAt(int sheet, int row, int column);
}
