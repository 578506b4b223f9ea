package org.montecell.workbook.recalc;

import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;

/** Saves the results of formulas in their cells, and says what the user should know about each. */
final class ResultWriter {
    private ResultWriter() {}

    /** Call it before anything is written, since it reads the saved values. */
    static Optional<Finding> finding(FormulaCell formula) {
        if (formula.state != FormulaCell.State.COMPUTED) {
            String address = formula.addressOf(formula.saved);
            if (formula.source != null) {
                return Optional.of(new Finding(
                        Finding.Kind.DEPENDENT,
                        address,
                        "it depends on " + formula.source.addressOf(formula.source.saved) + " ("
                                + formula.source.obstacle + ")"));
            }
            boolean ours = formula.obstacle.equals(formula.failure);
            return Optional.of(
                    new Finding(ours ? Finding.Kind.FAILED : Finding.Kind.NOT_COMPUTED, address, formula.obstacle));
        }
        Area area = formula.area;
        Cells values = formula.values;
        int first = 0;
        while (first < area.size()
                && !(values.stretched(first / area.columns(), first % area.columns()) instanceof Err)) {
            first++;
        }
        boolean erring = first < area.size();
        if ((erring || formula.callsUnknown) && !formula.failure.isEmpty()) {
            return Optional.of(new Finding(Finding.Kind.FAILED, formula.address(), formula.failure));
        }
        if ((values.rows() != area.rows() || values.columns() != area.columns()) && !(values instanceof Err)) {
            return note(
                    formula,
                    "the result is " + values.rows() + " by " + values.columns() + ", but the formula's range is "
                            + area.rows() + " by " + area.columns());
        }
        return erring
                ? note(
                        formula,
                        errorAt(formula, area.top() + first / area.columns(), area.left() + first % area.columns()))
                : Optional.empty();
    }

    private static String errorAt(FormulaCell formula, int row, int column) {
        Value saved = StoredValues.read(StoredValues.cellAt(formula.anchor.getSheet(), row, column));
        return "gives " + CellValues.toValue(formula.valueAt(row, column)).display()
                + (formula.blockage.isEmpty() ? "" : ", since " + formula.blockage + " is in the way")
                + (saved instanceof Value.ErrorCode || saved.display().isEmpty()
                        ? ""
                        : ", where the file had " + Words.quote(saved.display()));
    }

    private static Optional<Finding> note(FormulaCell formula, String message) {
        return Optional.of(new Finding(Finding.Kind.NOTE, formula.address(), message));
    }

    /** Empties the cells that a spill has left. Do this for every formula before any is written. */
    static void vacate(FormulaCell formula, LoadedSheet sheet) {
        if (formula.state != FormulaCell.State.COMPUTED || formula.area.equals(formula.saved)) {
            return;
        }
        formula.saved.toRange().forEach(at -> {
            Cell cell = StoredValues.cellAt(sheet.stored(), at.getRow(), at.getColumn());
            FormulaCell owner = sheet.owner(at.getRow(), at.getColumn());
            boolean others = owner != formula && sheet.isFormula(at.getRow(), at.getColumn());
            if (cell instanceof XSSFCell xml && !formula.area.contains(at.getRow(), at.getColumn()) && !others) {
                StoredValues.clear(xml);
            }
        });
        ((XSSFCell) formula.anchor)
                .getCTCell()
                .getF()
                .setRef(formula.area.toRange().formatAsString());
    }

    static void write(FormulaCell formula) {
        if (formula.state != FormulaCell.State.COMPUTED) {
            return;
        }
        Area area = formula.area;
        for (int row = area.top(); row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                Cell cell = formula.startsAt(row, column)
                        ? formula.anchor
                        : CellUtil.getCell(CellUtil.getRow(row, formula.anchor.getSheet()), column);
                StoredValues.writeResult(cell, CellValues.toValue(formula.valueAt(row, column)));
            }
        }
    }
}
