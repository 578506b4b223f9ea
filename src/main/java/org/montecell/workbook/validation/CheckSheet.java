package org.montecell.workbook.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.file.StoredValues;

/**
 * A sheet's table of checks.
 *
 * @param columns where each is, from 0
 */
record CheckSheet(Sheet sheet, int headerRow, Map<Column, Integer> columns) {
    static final String NAME = "Checks";

    /** Whether the name is {@code Checks}, or starts so, as that of a copy does. */
    static boolean mayHoldChecks(Sheet sheet) {
        return Column.letters(sheet.getSheetName()).startsWith(Column.letters(NAME));
    }

    /** The table under the first row that has all the required headings. A sheet that nearly has one is refused. */
    static Optional<CheckSheet> find(Sheet sheet) {
        boolean meant = Column.letters(sheet.getSheetName()).equals(Column.letters(NAME));
        for (Row row : sheet) {
            Map<Column, Integer> columns = new EnumMap<>(Column.class);
            List<Column> repeated = new ArrayList<>();
            for (Cell cell : row) {
                Column.titled(StoredValues.read(cell).display())
                        .filter(column -> columns.put(column, cell.getColumnIndex()) != null)
                        .ifPresent(repeated::add);
            }
            meant |= columns.size() >= 2;
            if (Arrays.stream(Column.values()).filter(Column::isRequired).allMatch(columns::containsKey)) {
                if (!repeated.isEmpty()) {
                    throw new InvalidInputException("the sheet " + Words.quote(sheet.getSheetName())
                            + " has two columns headed " + repeated.get(0).title());
                }
                return Optional.of(new CheckSheet(sheet, row.getRowNum(), columns));
            }
        }
        if (meant) {
            throw new InvalidInputException("the sheet " + Words.quote(sheet.getSheetName())
                    + " has no row with the headings Name, Actual, Expected and Tolerance");
        }
        return Optional.empty();
    }

    /**
     * The check in a row. A row with no actual or expected value and no tolerance is a heading or a note, and a first row with only words in all three gives units.
     *
     * @param obstacles why a cell cannot be trusted
     */
    Optional<Check> read(int row, Map<Place, String> obstacles) {
        Map<Column, Value> values = new EnumMap<>(Column.class);
        columns.keySet().forEach(column -> values.put(column, place(row, column).valueIn(sheet.getWorkbook())));
        String obstacle = columns.keySet().stream()
                .map(column -> obstacles.get(place(row, column)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        Place actual = place(row, Column.ACTUAL);
        Check check = new Check(
                actual.address(), formula(StoredValues.cellAt(sheet, row, actual.column())), values, obstacle);
        List<Column> compared = List.of(Column.ACTUAL, Column.EXPECTED, Column.TOLERANCE);
        boolean empty = obstacle.isEmpty()
                && check.formula().isEmpty()
                && compared.stream().allMatch(column -> check.text(column).isEmpty());
        boolean header = compared.stream()
                .allMatch(column -> Column.titled(check.text(column)).equals(Optional.of(column)));
        boolean units = row == headerRow + 1
                && check.formula().isEmpty()
                && compared.stream().map(check::text).allMatch(text -> text.matches("[^\\p{N}]+"));
        return empty || header || units ? Optional.empty() : Optional.of(check);
    }

    private Place place(int row, Column column) {
        return new Place(sheet.getSheetName(), row, Objects.requireNonNull(columns.get(column)));
    }

    private static String formula(@Nullable Cell cell) {
        try {
            return cell == null || cell.getCellType() != CellType.FORMULA
                    ? ""
                    : "=" + cell.getCellFormula().replace(Catalogue.STORED_PREFIX, "MC.");
        } catch (RuntimeException unreadable) {
            return "(a formula that POI cannot show)";
        }
    }
}
