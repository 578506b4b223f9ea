package org.montecell.catalogue.schema.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;

/**
 * A rectangle of numbers with gaps, perhaps under a title and a header, and beside a column of dates or names.
 *
 * @param header the row of headings in the range, or {@link #NONE}
 * @param stub the column of labels in the range, or {@link #NONE}
 * @param bodyRows where the numbers are in the range, as are the columns
 */
public record DataTable(Input input, int header, int stub, List<Integer> bodyRows, List<Integer> bodyColumns) {
    static final int NONE = -1;

    /** A boxed position, and its places in the lists that select rows and columns. */
    private static final long BYTES_PER_INDEX = 48;

    /** A first column under one of these holds labels, even if they are numbers, as a spreadsheet's dates are. */
    private static final Set<String> STUB_HEADINGS =
            Set.of("date", "dates", "time", "timestamp", "day", "week", "month", "quarter", "year", "period");

    public DataTable {
        bodyRows = List.copyOf(bodyRows);
        bodyColumns = List.copyOf(bodyColumns);
    }

    /** Finds the header and the labels that words and blanks show. */
    public static DataTable read(Input given) {
        Input input = given.cells();
        Grid grid = input.grid();
        Job.current().reserve(MemoryUse.ROWS, BYTES_PER_INDEX * (grid.rows() + grid.columns()));
        int first = 0;
        for (int row = 0; row < grid.rows() - 1 && grid.columns() > 1; row++) {
            int[] filled = Cells.filledIn(grid, row).limit(2).toArray();
            boolean title = filled.length == 1 && filled[0] == 0 && Cells.isLabel(grid.get(row, 0));
            if (title || (filled.length == 0 && first > 0)) {
                first = row + 1;
            } else if (filled.length > 0) {
                first = isHeader(grid, row) ? row : first;
                break;
            }
        }
        boolean hasHeader = isHeader(grid, first);
        // With no header, a lone label above other labels is a row of gaps, and no title.
        int top = hasHeader ? first + 1 : hasLabelsFrom(first, grid) ? 0 : first;
        Value corner = grid.get(first, 0);
        boolean hasStub = grid.columns() > 1
                && (hasLabelsFrom(top, grid) || (hasHeader && (corner.isBlank() || isStubHeading(corner))));
        if (top >= grid.rows()) {
            throw new InvalidInputException(given.name() + " has no numbers");
        }
        return new DataTable(
                input,
                hasHeader ? first : NONE,
                hasStub ? 0 : NONE,
                IntStream.range(top, grid.rows()).boxed().toList(),
                IntStream.range(hasStub ? 1 : 0, grid.columns()).boxed().toList());
    }

    /** Headings that are numbers, such as tenors, show by the corner. */
    private static boolean isHeader(Grid grid, int row) {
        Value corner = grid.get(row, 0);
        int[] filled = Cells.filledIn(grid, row).toArray();
        long labels = Arrays.stream(filled)
                .filter(column -> Cells.isLabel(grid.get(row, column)))
                .count();
        return isStubHeading(corner)
                || (corner.isBlank() && filled.length > 0 && hasLabelsFrom(row + 1, grid))
                // NA may be a ticker, but a lone label beside it starts a row of gaps.
                || (labels > 0
                        && labels >= Math.min(2, filled.length)
                        && Arrays.stream(filled).allMatch(column -> Cells.isWord(grid.get(row, column))));
    }

    private static boolean hasLabelsFrom(int top, Grid grid) {
        return IntStream.range(top, grid.rows()).anyMatch(row -> Cells.isLabel(grid.get(row, 0)))
                && IntStream.range(top, grid.rows()).noneMatch(row -> Cells.isNumber(grid.get(row, 0)));
    }

    private static boolean isStubHeading(Value cell) {
        return STUB_HEADINGS.contains(Words.normalise(cell.display()));
    }

    /** The same table, with one of its rows as the header. */
    DataTable headedBy(int row) {
        return new DataTable(
                input, row, stub, bodyRows.stream().filter(other -> other > row).toList(), bodyColumns);
    }

    DataTable withRows(List<Integer> rows) {
        return new DataTable(input, header, stub, rows, bodyColumns);
    }

    DataTable withColumns(int labels, List<Integer> columns) {
        return new DataTable(input, header, labels, bodyRows, columns);
    }

    /** A cell by its position in the range. It is blank in the row or column {@link #NONE}. */
    Value cell(int row, int column) {
        return row == NONE || column == NONE ? Value.Blank.CELL : input.grid().get(row, column);
    }

    /** The numbers in the body of a column of the range, less its gaps and words. */
    double[] numbersIn(int column) {
        return bodyRows.stream()
                .mapToDouble(row -> Cells.numberIn(cell(row, column)))
                .filter(number -> !Double.isNaN(number))
                .toArray();
    }

    boolean hasNumbers(int row) {
        return bodyColumns.stream().anyMatch(column -> Cells.isNumber(cell(row, column)));
    }

    public int rows() {
        return bodyRows.size();
    }

    public int columns() {
        return bodyColumns.size();
    }

    /** The number in a cell of the body, counted from 0. A gap is refused. */
    public double number(int row, int column) {
        return input.numberAt(bodyRows.get(row), bodyColumns.get(column));
    }

    /** Whether a cell of the body is blank, or says that it has no value. */
    public boolean isGap(int row, int column) {
        return Cells.isGap(cell(bodyRows.get(row), bodyColumns.get(column)));
    }

    public boolean isDash(int row, int column) {
        return Cells.isDash(cell(bodyRows.get(row), bodyColumns.get(column)));
    }

    /** An array for each column, with NaN for a gap. */
    public double[][] series() {
        double[][] series = new double[columns()][rows()];
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                if (isDash(row, column)) {
                    throw new InvalidInputException(input.at(bodyRows.get(row), bodyColumns.get(column))
                                    .name() + " is a dash, which could be 0 or no value: write 0, or leave it blank");
                }
                series[column][row] = isGap(row, column) ? Double.NaN : number(row, column);
            }
        }
        return series;
    }

    /** Empty if there is no header. */
    public List<Value> headings() {
        return header == NONE
                ? List.of()
                : bodyColumns.stream().map(column -> cell(header, column)).toList();
    }

    /** Empty if there is no column of labels. */
    public List<Value> rowLabels() {
        return stub == NONE
                ? List.of()
                : bodyRows.stream().map(row -> cell(row, stub)).toList();
    }

    /** What a refusal calls each column. */
    public List<String> columnNames() {
        return bodyColumns.stream().map(this::columnName).toList();
    }

    String columnName(int column) {
        return "column " + (column + 1)
                + (header == NONE ? "" : " (" + Words.quote(cell(header, column).display()) + ")");
    }
}
