package org.montecell.catalogue.schema.matrix;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.SquareMatrix;

/**
 * A symmetric matrix as people keep it: perhaps under a title, with row or column labels, and with one triangle blank.
 *
 * @param corner the cell above the row labels
 * @param rowLabels empty if there are none, as are the column labels
 */
public record LabelledMatrix(SquareMatrix matrix, Value corner, List<Value> rowLabels, List<Value> columnLabels) {
    public LabelledMatrix {
        rowLabels = List.copyOf(rowLabels);
        columnLabels = List.copyOf(columnLabels);
    }

    /**
     * Reads correlations. A diagonal that is all 100 marks percentages. If it were a covariance matrix instead, dividing by
     * 100 would still give its correlations.
     */
    public static LabelledMatrix read(Input given) {
        LabelledMatrix typed = readUnscaled(given);
        SquareMatrix matrix = typed.matrix;
        if (IntStream.range(0, matrix.order()).anyMatch(i -> Math.abs(matrix.get(i, i) - 100) > 1e-11)) {
            return typed;
        }
        double[][] decimals = new double[matrix.order()][matrix.order()];
        for (int i = 0; i < decimals.length; i++) {
            for (int j = 0; j < decimals.length; j++) {
                // Moving the point makes 33.3 exactly the double that 0.333 is.
                decimals[i][j] =
                        BigDecimal.valueOf(matrix.get(i, j)).movePointLeft(2).doubleValue();
            }
        }
        return new LabelledMatrix(new SquareMatrix(decimals), typed.corner, typed.rowLabels, typed.columnLabels);
    }

    /** Reads any symmetric matrix. */
    public static LabelledMatrix readUnscaled(Input given) {
        Grid grid = given.cells().grid();
        List<Integer> rows = IntStream.range(0, grid.rows())
                .filter(row -> filledIn(grid, row).findAny().isPresent())
                .boxed()
                .toList();
        int left = rows.stream()
                .mapToInt(row -> filledIn(grid, row).findFirst().orElseThrow())
                .min()
                .orElse(0);
        while (rows.size() > 1 && isTitle(grid, rows, left)) {
            rows = rows.subList(1, rows.size());
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(given.name() + " is blank, but must be a matrix");
        }
        int top = rows.get(0);
        // Labels that are numbers, such as tenors, show by the corner. A plain matrix whose first 1 is missing looks
        // the same, and is told apart by its first row being correlations.
        boolean cornered = rows.size() > 1
                && rows.size() == grid.columns() - left
                && !isNumber(grid.get(top, left))
                && filledIn(grid, top).anyMatch(column -> column > left && !isCorrelation(grid.get(top, column)));
        boolean hasHeader = cornered || filledIn(grid, top).noneMatch(column -> isNumber(grid.get(top, column)));
        List<Integer> body = hasHeader ? rows.subList(1, rows.size()) : rows;
        boolean hasStub = cornered || body.stream().allMatch(row -> isWord(grid.get(row, left)));
        int first = hasStub ? left + 1 : left;
        SquareMatrix.requireOrder(body.size());
        if (grid.columns() - first != body.size()) {
            throw new InvalidInputException(given.name() + " has " + body.size() + " rows and "
                    + (grid.columns() - first) + " columns of numbers, but must be square");
        }
        LabelledMatrix labelled = new LabelledMatrix(
                entries(new Input(given.name(), grid), body, first),
                hasHeader && hasStub ? grid.get(top, left) : Value.Blank.CELL,
                hasStub ? body.stream().map(row -> grid.get(row, left)).toList() : List.of(),
                hasHeader
                        ? IntStream.range(first, grid.columns())
                                .mapToObj(column -> grid.get(top, column))
                                .toList()
                        : List.of());
        labelled.requireSameOrder(given.name());
        return labelled;
    }

    /** A matrix with the same labels on both sides, or with none. */
    public static LabelledMatrix of(SquareMatrix matrix, List<Value> labels) {
        return new LabelledMatrix(matrix, Value.Blank.CELL, labels, labels);
    }

    /** The variables' labels, from either side. Empty if there are none. */
    public List<Value> labels() {
        return rowLabels.isEmpty() ? columnLabels : rowLabels;
    }

    /** A variable's label, or else its number from 1. */
    public Value nameOf(int variable) {
        return labels().isEmpty() ? new Value.Numeric(variable + 1) : labels().get(variable);
    }

    /** A table with a row for each variable. If there are labels it has them, and headings such as factor_1. */
    public Grid labellingRows(double[][] rows, String heading) {
        GridBuilder grid = new GridBuilder();
        if (!labels().isEmpty()) {
            grid.add(Value.Blank.CELL)
                    .row(IntStream.rangeClosed(1, rows[0].length)
                            .mapToObj(k -> heading + "_" + k)
                            .toArray());
        }
        for (int row = 0; row < rows.length; row++) {
            if (!labels().isEmpty()) {
                grid.add(labels().get(row));
            }
            Arrays.stream(rows[row]).forEach(grid::add);
            grid.endRow();
        }
        return grid.build();
    }

    /** Another matrix of the same order, laid out with these labels. */
    public Grid labelling(SquareMatrix other) {
        GridBuilder grid = new GridBuilder();
        if (!columnLabels.isEmpty()) {
            if (!rowLabels.isEmpty()) {
                grid.add(corner);
            }
            grid.row(columnLabels.toArray());
        }
        for (int row = 0; row < other.order(); row++) {
            if (!rowLabels.isEmpty()) {
                grid.add(rowLabels.get(row));
            }
            for (int column = 0; column < other.order(); column++) {
                grid.add(other.get(row, column));
            }
            grid.endRow();
        }
        return grid.build();
    }

    private static boolean isTitle(Grid grid, List<Integer> rows, int left) {
        int[] filled = filledIn(grid, rows.get(0)).limit(2).toArray();
        return filled.length == 1 && isWord(grid.get(rows.get(0), filled[0])) && (filled[0] == left || rows.size() > 2);
    }

    private static SquareMatrix entries(Input input, List<Integer> rows, int first) {
        int order = rows.size();
        boolean upperBlank = true;
        boolean lowerBlank = true;
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                lowerBlank &= input.grid().get(rows.get(i), first + j).isBlank();
                upperBlank &= input.grid().get(rows.get(j), first + i).isBlank();
            }
        }
        double[][] entries = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                boolean mirrored = j > i ? upperBlank : lowerBlank;
                entries[i][j] =
                        mirrored ? input.numberAt(rows.get(j), first + i) : input.numberAt(rows.get(i), first + j);
            }
        }
        return new SquareMatrix(entries);
    }

    /** Rows and columns may be labelled differently, but a label in two positions would scramble the matrix. */
    private void requireSameOrder(String name) {
        List<String> down = normalised(rowLabels);
        List<String> across = normalised(columnLabels);
        if (across.isEmpty()) {
            return;
        }
        for (int i = 0; i < rowLabels.size(); i++) {
            if (!down.get(i).equals(across.get(i)) && !down.get(i).isEmpty() && across.contains(down.get(i))) {
                throw new InvalidInputException(
                        name + " has " + Words.quote(rowLabels.get(i).display()) + " as row " + (i + 1) + " and "
                                + Words.quote(columnLabels.get(i).display())
                                + " as that column, but both must be in the same order");
            }
        }
    }

    private static List<String> normalised(List<Value> labels) {
        return labels.stream().map(label -> Words.normalise(label.display())).toList();
    }

    static IntStream filledIn(Grid grid, int row) {
        return IntStream.range(0, grid.columns())
                .filter(column -> !grid.get(row, column).isBlank());
    }

    static boolean isNumber(Value value) {
        return value instanceof Value.Numeric || (value instanceof Value.Text text && NumberText.isNumber(text.text()));
    }

    private static boolean isCorrelation(Value value) {
        return isNumber(value)
                && !NumberText.isAmbiguous(value.display())
                && Math.abs(NumberText.parse("an entry", value.display())) <= 1;
    }

    static boolean isWord(Value value) {
        return value instanceof Value.Text && !isNumber(value);
    }
}
