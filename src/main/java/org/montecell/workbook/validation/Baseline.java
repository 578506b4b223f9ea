package org.montecell.workbook.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;

/**
 * The results of our functions in a workbook, pinned as checks on a new sheet.
 *
 * @param leftOut why each result that could not be pinned was not
 * @param warnings which of those pinned will move with the clock or by chance
 */
public record Baseline(String sheet, int pinned, List<String> leftOut, List<String> warnings) {
    private static final int FIRST_ROW = 4;
    private static final int[] WIDTHS = {28, 24, 15, 24, 12, 9, 9, 28};

    public Baseline {
        leftOut = List.copyOf(leftOut);
        warnings = List.copyOf(warnings);
    }

    /**
     * Recalculates the workbook, and adds the sheet.
     *
     * @param tolerance relative to each value
     */
    public static Baseline addTo(Workbook workbook, Dispatcher dispatcher, double tolerance, String source) {
        Recalculation.Report report = Recalculation.of(workbook, dispatcher);
        Map<String, String> reasons = new HashMap<>();
        report.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.NOTE)
                .forEach(finding -> reasons.put(finding.address(), finding.message()));
        List<Place> places = new ArrayList<>();
        Set<String> leftOut = new LinkedHashSet<>();
        Map<Place, String> volatiles = new HashMap<>();
        Set<String> warnings = new LinkedHashSet<>();
        report.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.NOT_COMPUTED)
                .forEach(finding -> leftOut.add(finding.address() + ": " + finding.message()));
        for (String address : report.calls()) {
            String moving = report.volatiles().get(address);
            Place.allIn(address).forEach(place -> {
                Value value = place.valueIn(workbook);
                if (reasons.containsKey(address) || value instanceof Value.ErrorCode) {
                    leftOut.add(address + ": " + reasons.getOrDefault(address, "it gives " + value.display()));
                } else if (!Words.strip(value.display()).isEmpty()) {
                    places.add(place);
                    if (moving != null) {
                        volatiles.put(place, ". Depends on " + moving);
                        warnings.add(address + " depends on " + moving + ", so its check will fail when that changes");
                    }
                }
            });
        }
        if (places.isEmpty()) {
            throw new InvalidInputException("the workbook has no MC. result to pin"
                    + leftOut.stream().findFirst().map(why -> ". " + why).orElse(""));
        }
        int room = workbook.getSpreadsheetVersion().getMaxRows() - FIRST_ROW + 1;
        if (places.size() > room) {
            throw new InvalidInputException(
                    "there are " + places.size() + " results to pin, but a sheet has room for " + room);
        }
        Sheet sheet = newSheet(workbook, places.size());
        for (int i = 0; i < places.size(); i++) {
            pin(
                    sheet.createRow(FIRST_ROW - 1 + i),
                    places.get(i),
                    tolerance,
                    source + volatiles.getOrDefault(places.get(i), ""));
        }
        return new Baseline(sheet.getSheetName(), places.size(), List.copyOf(leftOut), List.copyOf(warnings));
    }

    private static Sheet newSheet(Workbook workbook, int checks) {
        String name = CheckSheet.NAME;
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            name = CheckSheet.NAME + " (" + copy + ")";
        }
        Sheet sheet = workbook.createSheet(name);
        Font font = workbook.createFont();
        font.setBold(true);
        CellStyle bold = workbook.createCellStyle();
        bold.setFont(font);
        Row top = sheet.createRow(0);
        top.createCell(0).setCellValue("Baseline");
        top.getCell(0).setCellStyle(bold);
        formula(
                top.createCell(1),
                Verdicts.summary(FIRST_ROW, FIRST_ROW + checks - 1),
                new Value.Text(checks + " of " + checks + " pass"));
        List<String> titles = Verdicts.TITLES;
        Row header = sheet.createRow(FIRST_ROW - 2);
        for (int column = 0; column < titles.size(); column++) {
            header.createCell(column).setCellValue(titles.get(column));
            header.getCell(column).setCellStyle(bold);
            sheet.setColumnWidth(column, 256 * WIDTHS[column]);
        }
        sheet.createFreezePane(0, FIRST_ROW - 1);
        Verdicts.highlight(sheet, FIRST_ROW, FIRST_ROW + checks - 1);
        return sheet;
    }

    private static void pin(Row row, Place place, double tolerance, String source) {
        Value value = place.valueIn(row.getSheet().getWorkbook());
        row.createCell(Verdicts.columnOf(Column.NAME)).setCellValue(place.address());
        formula(row.createCell(Verdicts.columnOf(Column.ACTUAL)), place.address(), value);
        Cell expected = row.createCell(Verdicts.columnOf(Column.EXPECTED));
        if (value instanceof Value.Numeric numeric) {
            expected.setCellValue(numeric.number());
            row.createCell(Verdicts.columnOf(Column.TOLERANCE)).setCellValue(tolerance * Math.abs(numeric.number()));
        } else if (value instanceof Value.Logical logical) {
            expected.setCellValue(logical.truth());
        } else {
            expected.setCellValue(value.display());
        }
        formula(row.createCell(Verdicts.COLUMN), Verdicts.formula(row.getRowNum() + 1), new Value.Text("pass"));
        row.createCell(Verdicts.columnOf(Column.SOURCE)).setCellValue(source);
    }

    private static void formula(Cell cell, String formula, Value saved) {
        cell.setCellFormula(formula);
        StoredValues.writeResult(cell, saved);
    }
}
