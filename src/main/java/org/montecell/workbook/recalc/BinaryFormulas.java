package org.montecell.workbook.recalc;

import java.util.Arrays;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.value.NotComputed;

/**
 * An .xls stores formulas as tokens, which POI writes out as text. That text leaves out the workbook or DDE server
 * of a name, and the dollar signs of a whole column, so those are read from the tokens here.
 */
final class BinaryFormulas {
    private final HSSFWorkbook workbook;
    private final HSSFEvaluationWorkbook tokens;

    BinaryFormulas(HSSFWorkbook workbook) {
        this.workbook = workbook;
        tokens = HSSFEvaluationWorkbook.create(workbook);
    }

    StoredFormula of(Cell cell, int sheet) {
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        try {
            String text = cell.getCellFormula();
            return new StoredFormula(
                    text,
                    row,
                    column,
                    obstacle(tokens.getFormulaTokens(tokens.getSheet(sheet).getCell(row, column)), text));
        } catch (RuntimeException unreadable) {
            return new StoredFormula(
                    "", row, column, "it is a data table, or another formula that cannot be read from an .xls");
        }
    }

    /** Whether the name's references move with the cell that uses it. One whose text would mislead is refused. */
    boolean moves(Name name) {
        EvaluationName found = tokens.getName(name.getNameName(), name.getSheetIndex());
        Ptg[] definition = found.getNameDefinition();
        String obstacle = obstacle(definition, name.getRefersToFormula());
        NotComputed.unless(obstacle.isEmpty(), obstacle);
        boolean moves = Arrays.stream(definition).anyMatch(BinaryFormulas::isRelative);
        NotComputed.unless(
                !moves
                        || Arrays.stream(definition)
                                .noneMatch(token -> token instanceof AreaPtgBase area
                                        && area.getLastRow() - area.getFirstRow()
                                                == workbook.getSpreadsheetVersion()
                                                        .getLastRowIndex()),
                "it uses a relative name with a whole column, which cannot be read from an .xls");
        return moves;
    }

    private static boolean isRelative(Ptg token) {
        return token instanceof AreaPtgBase area
                ? area.isFirstRowRelative()
                        || area.isLastRowRelative()
                        || area.isFirstColRelative()
                        || area.isLastColRelative()
                : token instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative());
    }

    /** Such a token is also how the functions of add-ins are named, and the text has those right. */
    private String obstacle(Ptg[] formula, String text) {
        for (Ptg token : formula) {
            if (token instanceof NameXPtg link && !text.contains(tokens.resolveNameXText(link) + "(")) {
                String name = tokens.resolveNameXText(link);
                if (tokens.getExternalSheet(link.getSheetRefIndex()) != null || !name.contains("!")) {
                    return "it uses " + Words.quote(name) + " of another workbook or program";
                }
            }
        }
        return "";
    }
}
