package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.formula.BookView;
import org.montecell.workbook.formula.SheetTable;
import org.montecell.workbook.formula.builtin.Builtins;
import org.montecell.workbook.formula.syntax.FormulaParser;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Ordering;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.formula.value.WorkbookDates;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTable;

/** A workbook during a recalculation: its sheets, names and tables. */
final class LoadedBook implements BookView {
    private record NameKey(String name, int sheet) {}

    private final Workbook workbook;
    private final WorkbookDates dates;
    private final @Nullable BinaryFormulas binary;
    private final List<LoadedSheet> sheets = new ArrayList<>();
    private final Map<String, SheetCells> sheetsByName = new HashMap<>();
    private final Map<NameKey, Name> names = new HashMap<>();
    private final Map<NameKey, Definition> definitions = new HashMap<>();
    private final Map<String, SheetTable> tables = new HashMap<>();

    LoadedBook(Workbook workbook, Agenda agenda) {
        this.workbook = workbook;
        binary = workbook instanceof HSSFWorkbook old ? new BinaryFormulas(old) : null;
        dates = StoredValues.dates(workbook);
        for (Sheet sheet : workbook) {
            LoadedSheet loaded =
                    new LoadedSheet(sheet, sheets.size(), agenda, new FormulaFinder(sheets.size(), binary));
            sheets.add(loaded);
            sheetsByName.put(Ordering.folded(sheet.getSheetName()), loaded);
            if (sheet instanceof XSSFSheet xml) {
                xml.getTables().forEach(table -> addTable(table.getCTTable(), loaded.index()));
            }
        }
        workbook.getAllNames()
                .forEach(name ->
                        names.put(new NameKey(Ordering.folded(name.getNameName()), name.getSheetIndex()), name));
    }

    private void addTable(CTTable table, int sheet) {
        List<String> columns = table.getTableColumns().getTableColumnList().stream()
                .map(column -> new XSSFRichTextString(column.getName()).getString())
                .toList();
        tables.put(
                Ordering.folded(table.getDisplayName()),
                new SheetTable(
                        sheet,
                        Area.of(CellRangeAddress.valueOf(table.getRef())),
                        (int) table.getHeaderRowCount(),
                        (int) table.getTotalsRowCount(),
                        columns));
    }

    /** Sheet by sheet, and row by row. */
    List<FormulaCell> formulas() {
        return sheets.stream().flatMap(sheet -> sheet.formulas().stream()).toList();
    }

    /** Why no formula of a sheet can be computed, or empty: an option that changes Excel's rules. */
    String obstacle(LoadedSheet sheet) {
        boolean rounds = workbook instanceof XSSFWorkbook xml
                ? xml.getCTWorkbook().isSetCalcPr()
                        && !xml.getCTWorkbook().getCalcPr().getFullPrecision()
                : ((HSSFWorkbook) workbook).getInternalWorkbook().findFirstRecordBySid(PrecisionRecord.sid)
                                instanceof PrecisionRecord precision
                        && !precision.getFullPrecision();
        boolean lotus = sheet.stored() instanceof XSSFSheet xml
                && xml.getCTWorksheet().isSetSheetPr()
                && xml.getCTWorksheet().getSheetPr().getTransitionEvaluation();
        if (rounds) {
            return "the workbook has the option \"Set precision as displayed\"";
        }
        return lotus ? "its sheet has the option \"Transition formula evaluation\"" : "";
    }

    /** Where nothing can spill: the tables and the merged cells of a sheet. */
    List<Area> barriers(LoadedSheet sheet) {
        return Stream.concat(
                        sheet.stored().getMergedRegions().stream().map(Area::of),
                        tables.values().stream()
                                .filter(table -> table.sheet() == sheet.index())
                                .map(SheetTable::area))
                .toList();
    }

    @Override
    public WorkbookDates dates() {
        return dates;
    }

    @Override
    public SpreadsheetVersion limits() {
        return workbook.getSpreadsheetVersion();
    }

    @Override
    public List<LoadedSheet> sheets() {
        return sheets;
    }

    @Override
    public Optional<SheetCells> sheet(String name) {
        return Optional.ofNullable(sheetsByName.get(Ordering.folded(name)));
    }

    @Override
    public Optional<Definition> definition(String name, int sheet) {
        String folded = Ordering.folded(name);
        // Files mark Excel's own names, such as Print_Area.
        return Stream.of(new NameKey(folded, sheet), new NameKey("_xlnm." + folded, sheet), new NameKey(folded, -1))
                .filter(names::containsKey)
                .findFirst()
                .map(key -> definitions.computeIfAbsent(key, this::parsed));
    }

    private Definition parsed(NameKey key) {
        Name name = Objects.requireNonNull(names.get(key));
        try {
            String formula = name.isFunctionName() ? null : name.getRefersToFormula();
            if (formula != null) {
                return new Definition(
                        name.getNameName(),
                        key.sheet(),
                        FormulaParser.parse(formula, limits()),
                        binary == null || binary.moves(name));
            }
        } catch (NotComputed obstacle) {
            throw new NotComputed("it uses the name " + name.getNameName() + ", and " + obstacle.reason());
        } catch (RuntimeException unreadable) {
            throw new NotComputed("it uses the name " + name.getNameName() + ", whose formula cannot be read");
        }
        throw new NotComputed(
                "it uses " + Builtins.typedName(name.getNameName()) + ", which is a macro or is not defined");
    }

    @Override
    public Optional<SheetTable> table(String name) {
        return Optional.ofNullable(tables.get(Ordering.folded(name)));
    }

    @Override
    public Optional<SheetTable> tableAt(int sheet, int row, int column) {
        return tables.values().stream()
                .filter(table -> table.sheet() == sheet && table.area().contains(row, column))
                .findFirst();
    }
}
