package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;

/**
 * A workbook as POI's evaluator sees it, with {@link LiveCell}s in place of its own. POI thus evaluates one formula at
 * a time, and the caller decides what every other formula is worth.
 */
final class LiveWorkbook implements EvaluationWorkbook {
    /** The source of formulas' values. */
    interface Results {
        /** The value at a row and column of the sheet, within the formula's range. */
        Value valueAt(Formula formula, int row, int column);

        /** Whether a formula that has a value calls SUBTOTAL. */
        boolean isSubtotal(Formula formula);
    }

    private final EvaluationWorkbook stored;
    private final Results results;
    private final UDFFinder functions;
    private final Map<Sheet, LiveSheet> bySheet = new HashMap<>();
    private final List<LiveSheet> sheets = new ArrayList<>();

    LiveWorkbook(
            Workbook workbook,
            List<Formula> formulas,
            Results results,
            Function<String, @Nullable FreeRefFunction> functions) {
        stored = workbook.createEvaluationWorkbook();
        this.results = results;
        // POI's evaluator insists on this class.
        this.functions = new AggregatingUDFFinder() {
            @Override
            public @Nullable FreeRefFunction findFunction(String name) {
                return functions.apply(name);
            }
        };
        for (Sheet sheet : workbook) {
            sheets.add(bySheet.computeIfAbsent(sheet, LiveSheet::new));
        }
        for (Formula formula : formulas) {
            Grid.requireSize(formula.rows(), formula.columns());
            formula.range()
                    .forEach(cell -> sheetOf(formula).formulas.put(key(cell.getRow(), cell.getColumn()), formula));
        }
    }

    /** The formula as the file has it. */
    Ptg[] parse(Formula formula) {
        EvaluationSheet sheet = stored.getSheet(sheets.indexOf(sheetOf(formula)));
        return stored.getFormulaTokens(
                sheet.getCell(formula.anchor().getRowIndex(), formula.anchor().getColumnIndex()));
    }

    /** The cell to give the evaluator, for it to run these tokens in the formula's place. */
    EvaluationCell computing(Formula formula, Ptg[] tokens) {
        return sheetOf(formula)
                .getCell(formula.anchor().getRowIndex(), formula.anchor().getColumnIndex())
                .computing(tokens);
    }

    /** One of the functions that POI itself finds by name. */
    @Nullable
    FreeRefFunction poiFunction(String name) {
        return stored.getUDFFinder().findFunction(name);
    }

    private LiveSheet sheetOf(Formula formula) {
        return Objects.requireNonNull(bySheet.get(formula.anchor().getSheet()));
    }

    /** The multiplier keeps the hash codes of a block of cells apart. */
    private static long key(int row, int column) {
        return row * 16_411L + column;
    }

    @Override
    public EvaluationSheet getSheet(int sheetIndex) {
        return sheets.get(sheetIndex);
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return sheets.indexOf(sheet);
    }

    @Override
    public int getSheetIndex(String sheetName) {
        return stored.getSheetIndex(sheetName);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return ((LiveCell) cell).tokens();
    }

    @Override
    public UDFFinder getUDFFinder() {
        return functions;
    }

    @Override
    public String getSheetName(int sheetIndex) {
        return stored.getSheetName(sheetIndex);
    }

    @Override
    public ExternalSheet getExternalSheet(int externSheetIndex) {
        return stored.getExternalSheet(externSheetIndex);
    }

    @Override
    public @Nullable ExternalSheet getExternalSheet(
            @Nullable String firstSheetName, String lastSheetName, int externalWorkbookNumber) {
        if (firstSheetName == null && externalWorkbookNumber <= 0) {
            return null; // a function called by name, about which an .xls must not be asked
        }
        return stored.getExternalSheet(firstSheetName, lastSheetName, externalWorkbookNumber);
    }

    @Override
    public int convertFromExternSheetIndex(int externSheetIndex) {
        return stored.convertFromExternSheetIndex(externSheetIndex);
    }

    @Override
    public ExternalName getExternalName(int externSheetIndex, int externNameIndex) {
        return stored.getExternalName(externSheetIndex, externNameIndex);
    }

    @Override
    public ExternalName getExternalName(String nameName, String sheetName, int externalWorkbookNumber) {
        return stored.getExternalName(nameName, sheetName, externalWorkbookNumber);
    }

    @Override
    public EvaluationName getName(NamePtg namePtg) {
        return stored.getName(namePtg);
    }

    @Override
    public EvaluationName getName(String name, int sheetIndex) {
        return stored.getName(name, sheetIndex);
    }

    @Override
    public String resolveNameXText(NameXPtg ptg) {
        return stored.resolveNameXText(ptg);
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return stored.getSpreadsheetVersion();
    }

    @Override
    public void clearAllCachedResultValues() {
        stored.clearAllCachedResultValues();
    }

    /** A sheet of live cells. */
    private final class LiveSheet implements EvaluationSheet {
        private final Sheet sheet;
        private final Map<Long, Formula> formulas = new HashMap<>();

        LiveSheet(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public LiveCell getCell(int row, int column) {
            Formula formula = formulas.get(key(row, column));
            return formula == null
                    ? new LiveCell(
                            this,
                            row,
                            column,
                            null,
                            () -> StoredValues.read(StoredValues.cellAt(sheet, row, column)),
                            () -> false)
                    : new LiveCell(
                            this,
                            row,
                            column,
                            formula,
                            () -> results.valueAt(formula, row, column),
                            () -> results.isSubtotal(formula));
        }

        @Override
        public int getLastRowNum() {
            return sheet.getLastRowNum();
        }

        @Override
        public boolean isRowHidden(int row) {
            Row cells = sheet.getRow(row);
            return cells != null && cells.getZeroHeight();
        }

        @Override
        public void clearAllCachedResultValues() {}
    }
}
