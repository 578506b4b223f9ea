package org.montecell.catalogue.cell;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.montecell.math.check.InvalidInputException;

/** Builds a {@link Grid} row by row. Short rows are padded with blanks. */
public final class GridBuilder {
    /** The most that a cell takes while a grid is built: its arrays double as they grow, and are then copied. */
    public static final long BYTES_PER_CELL = 28;

    private double[] numbers = new double[4];
    private @Nullable Value @Nullable [] others;
    private int[] rowEnds = new int[4];
    private int cells;
    private int rows;
    private int columns;

    /** Adds a whole row of numbers, text, booleans or {@link Value}s. */
    public GridBuilder row(Object... row) {
        for (Object cell : row) {
            add(Grid.valueOf(cell));
        }
        return endRow();
    }

    public GridBuilder add(double number) {
        makeRoom();
        numbers[cells++] = Grid.storable(number);
        return this;
    }

    public GridBuilder add(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return add(numeric.number());
        }
        makeRoom();
        if (others == null) {
            others = new Value[numbers.length];
        }
        others[cells++] = value;
        return this;
    }

    public GridBuilder endRow() {
        columns = Math.max(columns, cells - start(rows));
        Grid.requireSize(rows + 1L, Math.max(1, columns));
        if (rows == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, 2 * rows);
        }
        rowEnds[rows++] = cells;
        return this;
    }

    /** The rows ended so far. */
    public Grid build() {
        if (columns == 0) {
            return Grid.OMITTED;
        }
        int size = rows * columns;
        double[] padded = new double[size];
        Value[] paddedOthers = others == null && cells == size ? null : new Value[size];
        for (int row = 0; row < rows; row++) {
            int length = rowEnds[row] - start(row);
            System.arraycopy(numbers, start(row), padded, row * columns, length);
            if (paddedOthers != null) {
                if (others != null) {
                    System.arraycopy(others, start(row), paddedOthers, row * columns, length);
                }
                Arrays.fill(paddedOthers, row * columns + length, (row + 1) * columns, Value.Blank.CELL);
            }
        }
        return new Grid(rows, columns, padded, paddedOthers);
    }

    private int start(int row) {
        return row == 0 ? 0 : rowEnds[row - 1];
    }

    private void makeRoom() {
        if (cells == numbers.length) {
            if (cells >= Grid.MAX_CELLS) {
                throw new InvalidInputException("a range is over the limit of 5 million cells");
            }
            int capacity = Math.min(Grid.MAX_CELLS, 2 * cells);
            numbers = Arrays.copyOf(numbers, capacity);
            others = others == null ? null : Arrays.copyOf(others, capacity);
        }
    }
}
