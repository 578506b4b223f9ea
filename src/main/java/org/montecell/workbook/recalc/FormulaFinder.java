package org.montecell.workbook.recalc;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.formula.value.Area;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Finds the formulas among the cells of one sheet, which it is shown row by row. */
final class FormulaFinder {
    private final int sheet;
    private final Map<Long, StoredFormula> shared = new HashMap<>();

    /** Null unless the workbook is an .xls. */
    private final @Nullable BinaryFormulas binary;

    FormulaFinder(int sheet, @Nullable BinaryFormulas binary) {
        this.binary = binary;
        this.sheet = sheet;
    }

    /** The formula that starts in this cell, if one does. */
    @Nullable
    FormulaCell in(Cell cell) {
        return binary == null ? inXml((XSSFCell) cell) : inBinary(cell, binary);
    }

    private @Nullable FormulaCell inXml(XSSFCell cell) {
        CTCellFormula element = cell.getCTCell().getF();
        if (element == null) {
            return null;
        }
        int type = element.getT().intValue();
        String text = element.getStringValue();
        StoredFormula stored =
                written(cell, text.contains("_x0") ? new XSSFRichTextString(text).getString() : text, "");
        if (type == STCellFormulaType.INT_SHARED) {
            if (text.isEmpty()) {
                stored = shared.getOrDefault(
                        element.getSi(), written(cell, "", "it shares a formula that is not in the file"));
            } else {
                shared.put(element.getSi(), stored);
            }
        } else if (type == STCellFormulaType.INT_DATA_TABLE) {
            return new FormulaCell(
                    cell,
                    sheet,
                    written(cell, "", "it is a data table"),
                    FormulaCell.Kind.FIXED_ARRAY,
                    range(cell, element));
        } else if (type == STCellFormulaType.INT_ARRAY) {
            FormulaCell.Kind kind =
                    cell.getCTCell().getCm() > 0 ? FormulaCell.Kind.DYNAMIC_ARRAY : FormulaCell.Kind.FIXED_ARRAY;
            return new FormulaCell(cell, sheet, stored, kind, range(cell, element));
        } else if (text.isEmpty()) {
            return null; // Excel marks the other cells of a volatile array with an empty formula.
        }
        return new FormulaCell(cell, sheet, stored, FormulaCell.Kind.PLAIN, itself(cell));
    }

    private static Area range(XSSFCell cell, CTCellFormula element) {
        if (!element.isSetRef()) {
            return itself(cell);
        }
        try {
            Area area = Area.of(CellRangeAddress.valueOf(element.getRef()));
            if (area.resized(1, 1).equals(itself(cell)) && area.fits(SpreadsheetVersion.EXCEL2007)) {
                return area;
            }
        } catch (IllegalArgumentException malformed) {
            // It is refused below.
        }
        throw new FileException("the workbook is damaged: the array formula in " + cell.getReference()
                + " has the range " + Words.quote(element.getRef()));
    }

    private @Nullable FormulaCell inBinary(Cell cell, BinaryFormulas binary) {
        if (cell.getCellType() != CellType.FORMULA) {
            return null;
        }
        boolean array = cell.isPartOfArrayFormulaGroup();
        Area area = array ? Area.of(cell.getArrayFormulaRange()) : itself(cell);
        if (area.top() != cell.getRowIndex() || area.left() != cell.getColumnIndex()) {
            return null;
        }
        return new FormulaCell(
                cell,
                sheet,
                binary.of(cell, sheet),
                array ? FormulaCell.Kind.FIXED_ARRAY : FormulaCell.Kind.PLAIN,
                area);
    }

    private static StoredFormula written(Cell cell, String text, String obstacle) {
        return new StoredFormula(text, cell.getRowIndex(), cell.getColumnIndex(), obstacle);
    }

    private static Area itself(Cell cell) {
        return Area.cell(cell.getRowIndex(), cell.getColumnIndex());
    }
}
