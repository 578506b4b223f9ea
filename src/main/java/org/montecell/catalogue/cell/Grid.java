package org.montecell.catalogue.cell;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** An immutable rectangle of cell values: every argument and every result. A number in it costs eight bytes. */
public final class Grid {
    public static final int MAX_CELLS = 5_000_000;

    /** An argument that was left out. It has no cells, and so differs from a blank cell. */
    public static final Grid OMITTED = new Grid(0, 0, new double[0], null);

    private final int rows;
    private final int columns;
    private final double[] numbers;

    /** The cells that are not numbers, or null if there are none. */
    private final @Nullable Value @Nullable [] others;

    /** The numbers in so many of the first columns are dates. That is how they are shown, and no part of their value. */
    private final int dateColumns;

    Grid(int rows, int columns, double[] numbers, @Nullable Value @Nullable [] others) {
        this(rows, columns, numbers, others, 0);
    }

    private Grid(int rows, int columns, double[] numbers, @Nullable Value @Nullable [] others, int dateColumns) {
        this.dateColumns = dateColumns;
        this.rows = rows;
        this.columns = columns;
        this.numbers = numbers;
        this.others = others;
    }

    /** One cell, from a number, a date, text, a boolean or a {@link Value}. */
    public static Grid of(Object cell) {
        Value value = valueOf(cell);
        return value instanceof Value.Numeric numeric
                ? new Grid(1, 1, new double[] {storable(numeric.number())}, null)
                : new Grid(1, 1, new double[1], new Value[] {value});
    }

    /** Numbers given row after row. */
    public static Grid ofNumbers(int columns, double... numbers) {
        requireSize(numbers.length / columns, columns);
        return new Grid(
                numbers.length / columns,
                columns,
                Arrays.stream(numbers).map(Grid::storable).toArray(),
                null);
    }

    /** Refuses a size beyond the limit, before anything of that size is built. */
    public static void requireSize(long rows, long columns) {
        if ((double) rows * (double) columns > MAX_CELLS) {
            throw new InvalidInputException(Decimals.grouped(rows) + " rows by " + Decimals.grouped(columns)
                    + " columns is over the limit of 5 million cells");
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int cells() {
        return numbers.length;
    }

    /** The cell at a position counted from 0. Everything below and to the right of the grid is blank. */
    public Value get(int row, int column) {
        if (row >= rows || column >= columns) {
            return Value.Blank.CELL;
        }
        Value other = others == null ? null : others[row * columns + column];
        return other == null ? new Value.Numeric(numbers[row * columns + column]) : other;
    }

    /** The same cells, with the numbers in so many of the first columns marked as the serial numbers of dates. */
    public Grid withDates(int firstColumns) {
        return new Grid(rows, columns, numbers, others, firstColumns);
    }

    /** The date in a cell, if it is marked as one. */
    public Optional<LocalDate> date(int row, int column) {
        return column < dateColumns && get(row, column) instanceof Value.Numeric serial
                ? Optional.of(DateText.ofSerial("a date", serial.number()))
                : Optional.empty();
    }

    /** The cells from a first row and column up to, but not including, an end row and column. */
    public Grid slice(int firstRow, int endRow, int firstColumn, int endColumn) {
        if (firstRow == 0 && firstColumn == 0 && endRow == rows && endColumn == columns) {
            return this;
        }
        int width = endColumn - firstColumn;
        if (width <= 0 || endRow <= firstRow) {
            return OMITTED;
        }
        requireSize(endRow - (long) firstRow, width);
        double[] sliced = new double[(endRow - firstRow) * width];
        Value[] slicedOthers = null;
        for (int index = 0; index < sliced.length; index++) {
            Value value = get(firstRow + index / width, firstColumn + index % width);
            if (value instanceof Value.Numeric numeric) {
                sliced[index] = numeric.number();
            } else {
                slicedOthers = slicedOthers == null ? new Value[sliced.length] : slicedOthers;
                slicedOthers[index] = value;
            }
        }
        return new Grid(endRow - firstRow, width, sliced, slicedOthers);
    }

    /** The grid without its trailing blank rows and columns. It has no cells if all were blank. */
    public Grid trimmed() {
        if (others == null) {
            return this;
        }
        int endRow = 0;
        int endColumn = 0;
        for (int index = 0; index < others.length; index++) {
            if (!(others[index] instanceof Value.Blank)) {
                endRow = index / columns + 1;
                endColumn = Math.max(endColumn, index % columns + 1);
            }
        }
        return endRow == 0 ? OMITTED : slice(0, endRow, 0, endColumn);
    }

    /** Whether it holds nothing but blanks. */
    public boolean isBlank() {
        for (int index = 0; index < numbers.length; index++) {
            if (others == null || !(others[index] instanceof Value.Blank)) {
                return false;
            }
        }
        return true;
    }

    boolean isAllNumbers() {
        return others == null;
    }

    /** The cells that hold text. */
    public Stream<String> texts() {
        return others == null
                ? Stream.empty()
                : Arrays.stream(others).filter(Value.Text.class::isInstance).map(Value::display);
    }

    /** Why cells of a result failed, row after row. */
    public Stream<String> reasons() {
        return others == null
                ? Stream.empty()
                : Arrays.stream(others)
                        .filter(Value.ErrorCode.class::isInstance)
                        .map(error -> ((Value.ErrorCode) error).reason())
                        .filter(reason -> !reason.isEmpty())
                        .distinct();
    }

    /** About how much memory it holds. */
    public long bytes() {
        long bytes = 64 + 8L * numbers.length;
        for (int index = 0; others != null && index < others.length; index++) {
            Value other = others[index];
            bytes += 4 + (other == null ? 0 : other.bytes());
        }
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that
                && columns == that.columns
                && Arrays.equals(numbers, that.numbers)
                && Arrays.equals(others, that.others);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(numbers), Arrays.hashCode(others));
    }

    @Override
    public String toString() {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> get(row, column).display())
                        .toList())
                .toList()
                .toString();
    }

    static Value valueOf(Object cell) {
        if (cell instanceof Value value) {
            return value;
        }
        if (cell instanceof LocalDate date) {
            return new Value.Numeric(DateText.serial(date));
        }
        if (cell instanceof Number number) {
            return new Value.Numeric(number.doubleValue());
        }
        return cell instanceof Boolean truth ? new Value.Logical(truth) : Value.text((String) cell);
    }

    /** Spreadsheets have no NaN, infinity or negative zero. */
    static double storable(double number) {
        if (!Double.isFinite(number)) {
            throw new InvalidInputException(
                    "a number is beyond the range of a cell. Check that rates and volatilities are decimals and times are years");
        }
        return number + 0.0;
    }
}
