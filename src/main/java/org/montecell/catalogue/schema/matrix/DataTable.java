package org.montecell.catalogue.schema.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** A rectangle of numbers with gaps, perhaps under a title and a header, and beside a column of dates or names. */
public final class DataTable {
    /** A first column under one of these holds labels, even if they are numbers, as a spreadsheet's dates are. */
    private static final Set<String> STUB_HEADINGS =
            Set.of("date", "dates", "time", "timestamp", "day", "week", "month", "quarter", "year", "period");

    private static final Set<String> GAPS = Set.of("na", "n/a", "nan");

    private final Input input;
    private final int top;
    private final int left;
    private final boolean hasHeader;

    private DataTable(Input input, int top, int left, boolean hasHeader) {
        this.input = input;
        this.top = top;
        this.left = left;
        this.hasHeader = hasHeader;
    }

    public static DataTable read(Input given) {
        Input input = given.cells();
        Grid grid = input.grid();
        int first = 0;
        for (int row = 0; row < grid.rows() - 1 && grid.columns() > 1; row++) {
            int[] filled = LabelledMatrix.filledIn(grid, row).limit(2).toArray();
            boolean title = filled.length == 1 && filled[0] == 0 && isLabel(grid.get(row, 0));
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
        return new DataTable(input, top, hasStub ? 1 : 0, hasHeader);
    }

    /** Headings that are numbers, such as tenors, show by the corner. */
    private static boolean isHeader(Grid grid, int row) {
        Value corner = grid.get(row, 0);
        int[] filled = LabelledMatrix.filledIn(grid, row).toArray();
        return isStubHeading(corner)
                || (corner.isBlank() && filled.length > 0 && hasLabelsFrom(row + 1, grid))
                || (filled.length > 0 && Arrays.stream(filled).allMatch(column -> isLabel(grid.get(row, column))));
    }

    private static boolean hasLabelsFrom(int top, Grid grid) {
        return IntStream.range(top, grid.rows()).anyMatch(row -> isLabel(grid.get(row, 0)))
                && IntStream.range(top, grid.rows()).noneMatch(row -> LabelledMatrix.isNumber(grid.get(row, 0)));
    }

    private static boolean isStubHeading(Value cell) {
        return STUB_HEADINGS.contains(Words.normalise(cell.display()));
    }

    private static boolean isLabel(Value cell) {
        return LabelledMatrix.isWord(cell) && !isGap(cell);
    }

    private static boolean isGap(Value cell) {
        return cell.isBlank() || (cell instanceof Value.Text text && GAPS.contains(Words.normalise(text.text())));
    }

    public int rows() {
        return input.grid().rows() - top;
    }

    public int columns() {
        return input.grid().columns() - left;
    }

    /** The number in a cell of the body, counted from 0. A gap is refused. */
    public double number(int row, int column) {
        return input.numberAt(top + row, left + column);
    }

    public boolean isGap(int row, int column) {
        return isGap(input.grid().get(top + row, left + column));
    }

    /** An array for each column, with NaN for a gap. */
    public double[][] series() {
        double[][] series = new double[columns()][rows()];
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                series[column][row] = isGap(row, column) ? Double.NaN : number(row, column);
            }
        }
        return series;
    }

    /** Empty if there is no header. */
    public List<Value> headings() {
        return IntStream.range(0, hasHeader ? columns() : 0)
                .mapToObj(column -> input.grid().get(top - 1, left + column))
                .toList();
    }

    /** Empty if there is no column of labels. */
    public List<Value> rowLabels() {
        return IntStream.range(0, left > 0 ? rows() : 0)
                .mapToObj(row -> input.grid().get(top + row, 0))
                .toList();
    }

    /** What a refusal calls each column. */
    public List<String> columnNames() {
        return IntStream.range(left, input.grid().columns())
                .mapToObj(column -> "column " + (column + 1)
                        + (hasHeader
                                ? " ("
                                        + Words.quote(input.grid()
                                                .get(top - 1, column)
                                                .display()) + ")"
                                : ""))
                .toList();
    }
}
