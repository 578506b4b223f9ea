package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * One formula in a workbook, and the cells it fills.
 *
 * @param anchor the first of them
 */
record Formula(Cell anchor, CellRangeAddress range, Kind kind) {
    /** How the file stores it. */
    enum Kind {
        PLAIN,
        ARRAY,
        DATA_TABLE
    }

    /** Every formula, sheet by sheet and row by row. */
    static List<Formula> allIn(Workbook workbook) {
        List<Formula> formulas = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    (cell instanceof XSSFCell xml ? inXml(xml) : inBinary(cell)).ifPresent(formulas::add);
                }
            }
        }
        return formulas;
    }

    private static Optional<Formula> inXml(XSSFCell cell) {
        CTCellFormula stored = cell.getCTCell().getF();
        if (stored == null) {
            return Optional.empty();
        }
        if (stored.getT() == STCellFormulaType.ARRAY || stored.getT() == STCellFormulaType.DATA_TABLE) {
            CellRangeAddress range = stored.isSetRef() ? CellRangeAddress.valueOf(stored.getRef()) : itself(cell);
            return Optional.of(
                    new Formula(cell, range, stored.getT() == STCellFormulaType.ARRAY ? Kind.ARRAY : Kind.DATA_TABLE));
        }
        // Excel marks the other cells of a volatile array with an empty formula.
        boolean empty = stored.getT() == STCellFormulaType.NORMAL
                && stored.getStringValue().isEmpty();
        return empty ? Optional.empty() : Optional.of(new Formula(cell, itself(cell), Kind.PLAIN));
    }

    private static Optional<Formula> inBinary(Cell cell) {
        if (cell.getCellType() != CellType.FORMULA) {
            return Optional.empty();
        }
        boolean array = cell.isPartOfArrayFormulaGroup();
        CellRangeAddress range = array ? cell.getArrayFormulaRange() : itself(cell);
        boolean first = range.getFirstRow() == cell.getRowIndex() && range.getFirstColumn() == cell.getColumnIndex();
        return first ? Optional.of(new Formula(cell, range, array ? Kind.ARRAY : Kind.PLAIN)) : Optional.empty();
    }

    private static CellRangeAddress itself(Cell cell) {
        return new CellRangeAddress(
                cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex());
    }

    int rows() {
        return range.getLastRow() - range.getFirstRow() + 1;
    }

    int columns() {
        return range.getLastColumn() - range.getFirstColumn() + 1;
    }

    /** {@code Sheet1!A1}, or {@code Sheet1!A1:B2} for an array. */
    String address() {
        return range.formatAsString(anchor.getSheet().getSheetName(), false);
    }
}
