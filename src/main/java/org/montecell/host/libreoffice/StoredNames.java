package org.montecell.host.libreoffice;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.XPropertySet;
import com.sun.star.lang.IndexOutOfBoundsException;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.montecell.workbook.spelling.FunctionNames;

/** Finds the formulas and defined names of a document that still call our functions by Excel's stored names. */
final class StoredNames {
    private static final Pattern STORED = Pattern.compile("(?i)(?:_xldudf_MC_|_xll\\.MC\\.)(\\w+)");

    private StoredNames() {}

    /** An edit for each of them, which gives it the spelling that LibreOffice binds. */
    static List<Runnable> respellings(XSpreadsheetDocument document) throws com.sun.star.uno.Exception {
        List<Runnable> edits = new ArrayList<>();
        addDefinedNames(document, edits);
        for (String name : document.getSheets().getElementNames()) {
            XSpreadsheet sheet =
                    queryInterface(XSpreadsheet.class, document.getSheets().getByName(name));
            addDefinedNames(sheet, edits);
            List<Runnable> inSheet = new ArrayList<>();
            for (CellRangeAddress block : queryInterface(XCellRangesQuery.class, sheet)
                    .queryContentCells((short) CellFlags.FORMULA)
                    .getRangeAddresses()) {
                addFormulas(sheet, block, inSheet);
            }
            if (!inSheet.isEmpty()) {
                edits.add(() -> whileUnprotected(queryInterface(XProtectable.class, sheet), inSheet));
            }
        }
        return edits;
    }

    private static void addDefinedNames(Object scope, List<Runnable> edits) throws com.sun.star.uno.Exception {
        XNamedRanges names = queryInterface(
                XNamedRanges.class, queryInterface(XPropertySet.class, scope).getPropertyValue("NamedRanges"));
        for (String name : names.getElementNames()) {
            XNamedRange defined = queryInterface(XNamedRange.class, names.getByName(name));
            String respelled = respell(defined.getContent());
            if (!respelled.equals(defined.getContent())) {
                edits.add(() -> defined.setContent(respelled));
            }
        }
    }

    private static void addFormulas(XSpreadsheet sheet, CellRangeAddress block, List<Runnable> edits)
            throws IndexOutOfBoundsException {
        String[][] formulas = queryInterface(
                        XCellRangeFormula.class,
                        sheet.getCellRangeByPosition(block.StartColumn, block.StartRow, block.EndColumn, block.EndRow))
                .getFormulaArray();
        List<CellRangeAddress> arrays = new ArrayList<>();
        for (int i = 0; i < formulas.length; i++) {
            int row = block.StartRow + i;
            arrays.removeIf(array -> array.EndRow < row);
            for (int j = 0; j < formulas[i].length; j++) {
                int column = block.StartColumn + j;
                if (arrays.stream().anyMatch(array -> array.StartColumn <= column && column <= array.EndColumn)) {
                    continue;
                }
                String respelled = respell(formulas[i][j]);
                if (respelled.equals(formulas[i][j])) {
                    continue;
                }
                XCell cell = sheet.getCellByPosition(column, row);
                if (respelled.startsWith("{")) {
                    arrays.add(addArray(sheet, cell, respelled.substring(1, respelled.length() - 1), edits));
                } else {
                    edits.add(() -> cell.setFormula(respelled));
                }
            }
        }
    }

    /** Returns the whole array that the cell is part of. */
    private static CellRangeAddress addArray(XSpreadsheet sheet, XCell cell, String formula, List<Runnable> edits) {
        XSheetCellCursor array = sheet.createCursorByRange(queryInterface(XSheetCellRange.class, cell));
        array.collapseToCurrentArray();
        edits.add(() -> queryInterface(XArrayFormulaRange.class, array).setArrayFormula(formula));
        return queryInterface(XCellRangeAddressable.class, array).getRangeAddress();
    }

    /** A sheet with a password stays locked, and its formulas show #NAME?. */
    private static void whileUnprotected(XProtectable sheet, List<Runnable> edits) {
        boolean wasProtected = sheet.isProtected();
        try {
            if (wasProtected) {
                sheet.unprotect("");
            }
        } catch (com.sun.star.lang.IllegalArgumentException hasPassword) {
            return;
        }
        try {
            edits.forEach(Runnable::run);
        } finally {
            if (wasProtected) {
                sheet.protect("");
            }
        }
    }

    private static String respell(String formula) {
        return FunctionNames.replace(formula, name -> {
            Matcher stored = STORED.matcher(name);
            return stored.matches() ? "MC." + stored.group(1).toUpperCase(Locale.ROOT) : name;
        });
    }
}
