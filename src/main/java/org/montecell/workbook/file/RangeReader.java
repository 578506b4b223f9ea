package org.montecell.workbook.file;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;

/** Reads the saved values of a range as an argument. */
public final class RangeReader {
    private RangeReader() {}

    /**
     * The range that {@code where} names: {@code Sheet!A1:C3}, {@code A1:C3} on the first sheet, a defined name, or a
     * sheet. Empty text means the first sheet. A sheet is read from its first filled column.
     */
    public static Grid read(Workbook workbook, String where) {
        Sheet named = where.isEmpty() ? workbook.getSheetAt(0) : workbook.getSheet(where);
        if (named != null) {
            return whole(named);
        }
        Name name = workbook.getName(where);
        AreaReference area = parse(name == null ? where : name.getRefersToFormula(), workbook);
        CellReference first = area.getFirstCell();
        CellReference last = area.getLastCell();
        Sheet sheet = first.getSheetName() == null ? workbook.getSheetAt(0) : workbook.getSheet(first.getSheetName());
        if (sheet == null) {
            throw new FileException(
                    "the workbook has no sheet " + Words.quote(first.getSheetName()) + ". " + sheetNames(workbook));
        }
        int lastRow = area.isWholeColumnReference() ? sheet.getLastRowNum() : last.getRow();
        return read(sheet, Math.max(0, first.getRow()), lastRow, first.getCol(), last.getCol());
    }

    private static AreaReference parse(String reference, Workbook workbook) {
        int bang = reference.lastIndexOf('!');
        // A shell has usually eaten the quotes that a name with spaces needs.
        String quoted = bang > 0 && !reference.startsWith("'")
                ? "'" + reference.substring(0, bang).replace("'", "''") + "'" + reference.substring(bang)
                : reference;
        if (!reference
                .substring(bang + 1)
                .matches(
                        "(?i)\\$?[A-Z]{1,3}\\$?\\d{1,7}(:\\$?[A-Z]{1,3}\\$?\\d{1,7})?|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}")) {
            throw new FileException(Words.quote(reference)
                    + " is not a sheet, a defined name or a range such as Sheet1!A1:C3. " + sheetNames(workbook));
        }
        return new AreaReference(quoted, workbook.getSpreadsheetVersion());
    }

    private static String sheetNames(Workbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .collect(Collectors.joining(", ", "The sheets are ", ""));
    }

    private static Grid whole(Sheet sheet) {
        int firstColumn = Integer.MAX_VALUE;
        int lastColumn = -1;
        int lastRow = -1;
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (!StoredValues.read(cell).display().isEmpty()) {
                    firstColumn = Math.min(firstColumn, cell.getColumnIndex());
                    lastColumn = Math.max(lastColumn, cell.getColumnIndex());
                    lastRow = row.getRowNum();
                }
            }
        }
        return lastRow < 0 ? Grid.of("") : read(sheet, 0, lastRow, firstColumn, lastColumn);
    }

    private static Grid read(Sheet sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {
        Grid.requireSize(lastRow - firstRow + 1L, lastColumn - firstColumn + 1L);
        GridBuilder grid = new GridBuilder();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                Value value = StoredValues.read(StoredValues.cellAt(sheet, row, column));
                grid.add(value instanceof Value.Text text ? Value.text(text.text()) : value);
            }
            grid.endRow();
        }
        return grid.build();
    }
}
