package org.montecell.workbook.recalc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;

/**
 * Lays the results of dynamic arrays out on their sheets. Each starts with the cells that it filled in the file. If it
 * takes more, another formula may have read those as blank already, so the recalculation has to run again.
 */
final class Spills {
    /** Of the cells that spills add to a workbook. POI needs about a kilobyte for each. */
    static final int MAX_NEW_CELLS = 2_000_000;

    private final LoadedBook book;
    private final Agenda agenda;
    private final Map<LoadedSheet, List<Area>> barriers = new HashMap<>();
    private final Set<FormulaCell> grown = new HashSet<>();
    private final Set<FormulaCell> unsized = new HashSet<>();
    private long newCells;

    Spills(LoadedBook book, Agenda agenda) {
        this.book = book;
        this.agenda = agenda;
    }

    /** Those that have taken more cells since this was last asked. */
    Set<FormulaCell> takeGrown() {
        Set<FormulaCell> taken = Set.copyOf(grown);
        grown.clear();
        return taken;
    }

    /** A formula that is not computed is taken to fill the cells that it did in the file, unless it was never calculated. */
    void allowForUnknownSize(FormulaCell formula) {
        boolean unknown = formula.state == FormulaCell.State.NOT_COMPUTED
                && formula.saved.size() == 1
                && !((XSSFCell) formula.anchor).getCTCell().isSetV();
        if (unknown && unsized.add(formula) && book.sheets().get(formula.sheet).addUnknownSpill(formula)) {
            grown.add(formula);
        }
    }

    /** Sets the formula's area and values, which are #SPILL! if something is in the way. */
    void place(FormulaCell formula, Cells result) {
        LoadedSheet sheet = book.sheets().get(formula.sheet);
        // A failed call of ours keeps its range, so that no total over it looks right, and LibreOffice can fill it
        // again.
        boolean failed = result instanceof Err && !formula.failure.isEmpty();
        Area wanted = failed ? formula.saved : formula.saved.resized(result.rows(), result.columns());
        formula.blockage = wanted.size() == 1 ? "" : blockage(formula, wanted, sheet);
        if (!formula.blockage.isEmpty()) {
            formula.area = wanted.resized(1, 1);
            formula.values = Err.SPILL;
            return;
        }
        long added = wanted.size() == 1
                ? 0
                : IntStream.range(1, (int) wanted.size())
                        .filter(i ->
                                sheet.owner(wanted.top() + i / wanted.columns(), wanted.left() + i % wanted.columns())
                                        != formula)
                        .count();
        if (added > 0) {
            NotComputed.unless(
                    newCells + added <= MAX_NEW_CELLS,
                    "its spill would pass the limit of 2 million new cells in a workbook");
            newCells += added;
            sheet.claim(wanted, formula);
            grown.add(formula);
        }
        formula.area = wanted;
        formula.values = result;
    }

    private String blockage(FormulaCell formula, Area wanted, LoadedSheet sheet) {
        if (!wanted.fits(book.limits())) {
            return "the edge of the sheet";
        }
        for (Area barrier : barriers.computeIfAbsent(sheet, book::barriers)) {
            if (barrier.overlaps(wanted)) {
                return "the table or merged cells at " + barrier.toRange().formatAsString();
            }
        }
        // Other spills are asked last, since asking makes this one depend on them.
        for (boolean spills : new boolean[] {false, true}) {
            for (int i = 1; i < wanted.size(); i++) {
                int row = wanted.top() + i / wanted.columns();
                int column = wanted.left() + i % wanted.columns();
                FormulaCell owner = sheet.owner(row, column);
                if (owner != formula
                        && (spills ? owner != null && fills(owner, row, column) : isFixed(sheet, owner, row, column))) {
                    return new CellReference(row, column).formatAsString();
                }
            }
        }
        return "";
    }

    private static boolean isFixed(LoadedSheet sheet, @Nullable FormulaCell owner, int row, int column) {
        return owner == null ? sheet.isOccupied(row, column) : sheet.isFormula(row, column);
    }

    private boolean fills(FormulaCell other, int row, int column) {
        agenda.require(other);
        return other.area.contains(row, column);
    }
}
