package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.SheetCells;

/** A sheet during a recalculation. */
final class LoadedSheet implements SheetCells {
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\b(SUBTOTAL|AGGREGATE)\\(");

    private final Sheet sheet;
    private final int index;
    private final Agenda agenda;

    /** A {@link FormulaCell} for each cell that it may fill. Any other is POI's cell until it is read, and then its value. */
    private final CellStore<Object> cells = new CellStore<>();

    private final List<FormulaCell> formulas = new ArrayList<>();
    private final List<UnknownSpill> unknownSpills = new ArrayList<>();
    private @Nullable HiddenRows hiddenRows;

    LoadedSheet(Sheet sheet, int index, Agenda agenda, FormulaFinder finder) {
        this.sheet = sheet;
        this.index = index;
        this.agenda = agenda;
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (!Area.cell(cell.getRowIndex(), cell.getColumnIndex()).fits(SpreadsheetVersion.EXCEL2007)) {
                    throw new FileException(
                            "the workbook is damaged: " + Words.quote(name()) + " has a cell outside the sheet");
                }
                FormulaCell formula = finder.in(cell);
                cells.put(cell.getRowIndex(), cell.getColumnIndex(), formula == null ? cell : formula);
                if (formula != null) {
                    formulas.add(formula);
                }
            }
        }
    }

    /** Row by row. */
    List<FormulaCell> formulas() {
        return formulas;
    }

    /** Gives each array formula the cells of its saved range, but for those with formulas of their own. */
    void claimSavedRanges() {
        for (FormulaCell formula : formulas) {
            Area area = formula.saved;
            for (int i = 1; i < area.size(); i++) {
                int row = area.top() + i / area.columns();
                int column = area.left() + i % area.columns();
                if (owner(row, column) == null) {
                    cells.put(row, column, formula);
                }
            }
        }
    }

    /** The formula that may fill a cell. */
    @Nullable
    FormulaCell owner(int row, int column) {
        return cells.get(row, column) instanceof FormulaCell formula ? formula : null;
    }

    void claim(Area area, FormulaCell formula) {
        cells.fill(area, formula);
    }

    /** Whether a cell that no formula fills holds anything. */
    boolean isOccupied(int row, int column) {
        Object content = cells.get(row, column);
        return content instanceof Cell cell
                ? !StoredValues.read(cell).isBlank()
                : content != null && content != Empty.BLANK;
    }

    /** Makes the blanks that this formula might fill depend on it. False if there are none. */
    boolean addUnknownSpill(FormulaCell formula) {
        UnknownSpill spill = new UnknownSpill(
                formula, cells.usedRows(), cells.usedColumns(), (row, column) -> !isOccupied(row, column));
        return spill.hasRoom() && unknownSpills.add(spill);
    }

    private void requireNoUnknownSpill(Area area) {
        for (UnknownSpill spill : unknownSpills) {
            if (spill.mayReach(area)) {
                agenda.require(spill.formula);
            }
        }
    }

    Sheet stored() {
        return sheet;
    }

    @Override
    public Scalar value(int row, int column) {
        Object content = cells.get(row, column);
        if (content instanceof FormulaCell formula) {
            agenda.require(formula);
            return formula.valueAt(row, column);
        }
        if (!unknownSpills.isEmpty()) {
            requireNoUnknownSpill(Area.cell(row, column));
        }
        if (content instanceof Cell cell) {
            Scalar value = CellValues.toScalar(StoredValues.read(cell));
            // Stocks, pictures and the like are saved as #VALUE!, with their content elsewhere.
            NotComputed.unless(
                    !(value instanceof Err
                            && cell instanceof XSSFCell xml
                            && xml.getCTCell().isSetVm()),
                    "it reads a linked data type or a picture");
            cells.put(row, column, value);
            return value;
        }
        return content == null ? Empty.BLANK : (Scalar) content;
    }

    @Override
    public String name() {
        return sheet.getSheetName();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int usedRows(Area area) {
        requireNoUnknownSpill(area);
        return cells.usedRows();
    }

    @Override
    public int usedColumns() {
        return cells.usedColumns();
    }

    @Override
    public boolean isHidden(int row) {
        return hiddenRows().isHidden(row);
    }

    @Override
    public boolean isFiltered(int row) {
        return hiddenRows().isFiltered(row);
    }

    private HiddenRows hiddenRows() {
        if (hiddenRows == null) {
            hiddenRows = new HiddenRows(sheet);
        }
        return hiddenRows;
    }

    @Override
    public boolean isFormula(int row, int column) {
        FormulaCell formula = owner(row, column);
        return formula != null && (formula.startsAt(row, column) || formula.kind == FormulaCell.Kind.FIXED_ARRAY);
    }

    @Override
    public String formula(int row, int column) {
        FormulaCell formula = Objects.requireNonNull(owner(row, column));
        StoredFormula stored = formula.stored;
        NotComputed.unless(
                formula.kind != FormulaCell.Kind.FIXED_ARRAY && stored.row() == row && stored.column() == column,
                "it asks for the text of a shared or array formula");
        return stored.text();
    }

    @Override
    public boolean isSubtotal(int row, int column) {
        FormulaCell formula = owner(row, column);
        return formula != null && SUBTOTAL.matcher(formula.stored.text()).find();
    }

    @Override
    public Optional<Area> spill(int row, int column) {
        FormulaCell formula = owner(row, column);
        if (formula == null || !formula.startsAt(row, column)) {
            return Optional.empty();
        }
        NotComputed.unless(
                formula.kind != FormulaCell.Kind.PLAIN,
                "it uses # on a formula that the file does not mark as an array");
        agenda.require(formula);
        return formula.blockage.isEmpty() ? Optional.of(formula.area) : Optional.empty();
    }
}
