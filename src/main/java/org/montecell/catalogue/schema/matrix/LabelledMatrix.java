package org.montecell.catalogue.schema.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.Pair;
import org.montecell.math.correlation.SquareMatrix;

/**
 * A symmetric matrix as people keep it: perhaps under a title, with row or column labels, and with one triangle left out.
 *
 * @param corner the cell above the row labels
 * @param rowLabels empty if there are none, as are the column labels
 * @param missing the pairs that have no value on either side of the diagonal, and hold 0 in the matrix
 */
public record LabelledMatrix(
        SquareMatrix matrix, Value corner, List<Value> rowLabels, List<Value> columnLabels, List<Pair> missing) {
    public LabelledMatrix {
        rowLabels = List.copyOf(rowLabels);
        columnLabels = List.copyOf(columnLabels);
        missing = List.copyOf(missing);
    }

    /** Reads correlations, with a value for every pair. */
    public static LabelledMatrix read(Input given) {
        return read(given, MatrixEntries.Kind.CORRELATIONS);
    }

    /** Reads correlations, of which some pairs may be missing. */
    public static LabelledMatrix readIncomplete(Input given) {
        return read(given, MatrixEntries.Kind.INCOMPLETE_CORRELATIONS);
    }

    /** Reads any symmetric matrix. */
    public static LabelledMatrix readUnscaled(Input given) {
        return read(given, MatrixEntries.Kind.ANY);
    }

    private static LabelledMatrix read(Input given, MatrixEntries.Kind kind) {
        MatrixLayout layout = MatrixLayout.of(given, kind != MatrixEntries.Kind.ANY);
        MatrixEntries entries = new MatrixEntries(layout, kind);
        LabelledMatrix labelled = new LabelledMatrix(
                entries.matrix(), layout.corner(), layout.rowLabels(), layout.columnLabels(), entries.missing());
        labelled.requireSameOrder(given.name());
        return labelled;
    }

    /** A matrix with the same labels on both sides, or with none. */
    public static LabelledMatrix of(SquareMatrix matrix, List<Value> labels) {
        return new LabelledMatrix(matrix, Value.Blank.CELL, labels, labels, List.of());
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
}
