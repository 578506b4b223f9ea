package org.montecell.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;

/**
 * A function's result, as it would fill a sheet, with any header. It is immutable, and may be given back as an argument.
 * Rows and columns count from 0, and a position outside them is an {@link IndexOutOfBoundsException}.
 */
public final class Table {
    private final Grid grid;

    Table(Grid grid) {
        this.grid = grid;
    }

    public int rows() {
        return grid.rows();
    }

    public int columns() {
        return grid.columns();
    }

    /** False of text, a truth value, a blank, and a cell that failed alone, such as a bad trade's in a book. */
    public boolean isNumber(int row, int column) {
        return cell(row, column) instanceof Value.Numeric;
    }

    /**
     * The number in a cell, which is finite.
     *
     * @throws BadInputException if it holds none. For a cell that failed alone, the message says why.
     */
    public double number(int row, int column) {
        Value cell = cell(row, column);
        if (cell instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        // A book's failed trade has its error in the first column only.
        for (Value suspect : List.of(cell, grid.get(row, 0))) {
            if (suspect instanceof Value.ErrorCode error) {
                throw new BadInputException(error.reason());
            }
        }
        throw new BadInputException("row " + row + ", column " + column + " of the table is "
                + (cell.isBlank() ? "blank" : Words.quote(cell.display())) + ", and not a number");
    }

    /**
     * The date in a cell of a result that gives dates. As a number it is the spreadsheets' serial number.
     *
     * @throws BadInputException if it holds none
     */
    public LocalDate date(int row, int column) {
        double serial = number(row, column);
        return grid.date(row, column)
                .orElseThrow(() -> new BadInputException(
                        "row " + row + ", column " + column + " of the table is " + serial + ", and not a date"));
    }

    /** The number beside a label in the first column, as in a report. */
    public double number(String label) {
        return number(rowOf(label), 1);
    }

    /** A new array of the rows, if every cell is a {@link #number(int, int) number}. */
    public double[][] numbers() {
        return IntStream.range(0, rows())
                .mapToObj(row -> IntStream.range(0, columns())
                        .mapToDouble(column -> number(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Any cell as text: a number at full precision, {@code TRUE} or {@code FALSE}, or nothing for a blank. */
    public String text(int row, int column) {
        return cell(row, column).display();
    }

    /** The text beside a label in the first column. */
    public String text(String label) {
        return text(rowOf(label), 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that && grid.equals(that.grid);
    }

    @Override
    public int hashCode() {
        return grid.hashCode();
    }

    @Override
    public String toString() {
        return grid.toString();
    }

    Grid grid() {
        return grid;
    }

    private Value cell(int row, int column) {
        return grid.get(Objects.checkIndex(row, rows()), Objects.checkIndex(column, columns()));
    }

    private int rowOf(String label) {
        List<Integer> rows = IntStream.range(0, rows()).boxed().toList();
        return BadInputException.translating(
                () -> Words.choose("the row", label, rows, row -> Words.normalise(text(row, 0))));
    }
}
