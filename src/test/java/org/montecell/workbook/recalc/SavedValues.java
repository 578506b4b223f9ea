package org.montecell.workbook.recalc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.formula.value.Area;

/** Recalculates a workbook without its saved values, and compares each cell of each formula with what was saved. */
final class SavedValues {
    /** Relative to the larger number. */
    static final double TOLERANCE = 1e-9;

    /** What Microsoft states for Excel's own IRR and RATE. It is absolute for numbers below 1. */
    static final double EXCELS_ACCURACY = 1e-7;

    enum Verdict {
        AGREES,
        /** Within {@link #EXCELS_ACCURACY}. */
        CLOSE,
        NOT_COMPUTED,
        VOLATILE,
        DIFFERENT
    }

    record Result(String address, String formula, Verdict verdict, String detail) {}

    private record Spot(int sheet, int row, int column) {}

    private SavedValues() {}

    static List<Result> compare(Workbook workbook) {
        Map<Spot, Value> saved = new LinkedHashMap<>();
        Map<Spot, FormulaCell> owners = new LinkedHashMap<>();
        for (FormulaCell formula : formulas(workbook)) {
            for (Spot spot : spots(formula)) {
                saved.put(spot, read(workbook, spot));
                owners.put(spot, formula);
            }
        }
        saved.keySet().forEach(spot -> removeValue(cell(workbook, spot)));
        Recalculation.Report report = Recalculation.of(workbook, Formulas.DISPATCHER);
        Map<String, String> obstacles = new HashMap<>();
        report.findings().stream()
                .filter(finding ->
                        finding.kind() == Finding.Kind.NOT_COMPUTED || finding.kind() == Finding.Kind.DEPENDENT)
                .forEach(finding -> obstacles.put(finding.address(), finding.message()));
        // A spill that has grown fills cells that were blank.
        formulas(workbook).forEach(formula -> spots(formula).forEach(spot -> owners.put(spot, formula)));
        List<Result> results = new ArrayList<>();
        owners.forEach((spot, formula) -> {
            Value before = saved.getOrDefault(spot, Value.Blank.CELL);
            Value after = read(workbook, spot);
            String obstacle = obstacles.get(formula.address());
            Verdict verdict = agree(before, after, TOLERANCE, 0)
                    ? Verdict.AGREES
                    : agree(before, after, EXCELS_ACCURACY, 1) ? Verdict.CLOSE : Verdict.DIFFERENT;
            if (obstacle != null || report.volatiles().containsKey(formula.address())) {
                verdict = obstacle != null ? Verdict.NOT_COMPUTED : Verdict.VOLATILE;
            }
            results.add(new Result(
                    formula.addressOf(Area.cell(spot.row(), spot.column())),
                    formula.stored.text(),
                    verdict,
                    obstacle != null ? obstacle : "saved " + shown(before) + ", but computed " + shown(after)));
        });
        return results;
    }

    private static String shown(Value value) {
        return value instanceof Value.Text ? '"' + value.display() + '"' : value.display();
    }

    private static boolean agree(Value saved, Value computed, double tolerance, double leastSize) {
        if (saved instanceof Value.Numeric a && computed instanceof Value.Numeric b) {
            return Math.abs(a.number() - b.number())
                    <= tolerance * Math.max(leastSize, Math.max(Math.abs(a.number()), Math.abs(b.number())));
        }
        return saved.equals(computed);
    }

    private static void removeValue(Cell cell) {
        if (cell instanceof XSSFCell xml && xml.getCTCell().isSetV()) {
            xml.getCTCell().unsetV();
        } else if (cell != null && !(cell instanceof XSSFCell)) {
            cell.setCellValue("removed");
        }
    }

    private static List<FormulaCell> formulas(Workbook workbook) {
        return new LoadedBook(workbook, new Agenda(formula -> {})).formulas();
    }

    private static List<Spot> spots(FormulaCell formula) {
        List<Spot> spots = new ArrayList<>();
        formula.saved.toRange().forEach(at -> spots.add(new Spot(formula.sheet, at.getRow(), at.getColumn())));
        return spots;
    }

    private static Value read(Workbook workbook, Spot spot) {
        return StoredValues.read(cell(workbook, spot));
    }

    private static Cell cell(Workbook workbook, Spot spot) {
        return StoredValues.cellAt(workbook.getSheetAt(spot.sheet()), spot.row(), spot.column());
    }
}
