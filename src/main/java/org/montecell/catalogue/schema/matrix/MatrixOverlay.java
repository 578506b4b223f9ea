package org.montecell.catalogue.schema.matrix;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.Pair;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.kernel.VectorOps;

/**
 * A range that says something about each entry of a matrix: its weight, or whether it is fixed. Much of it may be blank, so
 * its cells are placed by the size of the range, and not by where its values end.
 */
public final class MatrixOverlay {
    private final Input input;
    private final int order;
    private final int top;
    private final int left;

    private MatrixOverlay(Input given, LabelledMatrix matrix) {
        input = given.spread();
        order = matrix.matrix().order();
        Grid grid = input.grid();
        Grid used = grid.trimmed();
        // Labels and titles come first, so the entries are the last rows and columns: of the range, or else of its
        // values.
        Grid frame = fits(grid, matrix) ? grid : used;
        if (!fits(frame, matrix)) {
            throw new InvalidInputException(given.name() + " has " + input.shape() + ", but must match the matrix: "
                    + order + " by " + order + ", not counting labels");
        }
        top = frame.rows() - order;
        left = frame.columns() - order;
        for (int k = 0; k < order && !matrix.labels().isEmpty(); k++) {
            if (top > 0 && Cells.filledIn(grid, top - 1).count() >= order) {
                requireLabel(grid.get(top - 1, left + k), matrix.columnLabels(), matrix.nameOf(k), k);
            }
            if (left > 0) {
                requireLabel(grid.get(top + k, left - 1), matrix.rowLabels(), matrix.nameOf(k), k);
            }
        }
    }

    /** A weight for each entry, of which one triangle is enough. Or one for each variable: an entry then has their product. */
    public static SquareMatrix weights(Input given, LabelledMatrix matrix) {
        int order = matrix.matrix().order();
        Grid used = given.cells().grid();
        double[][] weights = new double[order][order];
        if (used.cells() == order
                && Math.min(used.rows(), used.columns()) == 1
                && given.spread().grid().cells() < order * order) {
            double[] each = given.numbers();
            for (int i = 0; i < order; i++) {
                VectorOps.addScaled(
                        weights[i], Require.nonNegative(given.name() + " at position " + (i + 1), each[i]), each);
            }
            return new SquareMatrix(weights);
        }
        MatrixOverlay overlay = new MatrixOverlay(given, matrix);
        Set<Pair> missing = Set.copyOf(matrix.missing());
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                boolean mirrored = overlay.isBlank(i, j) && !overlay.isBlank(j, i);
                boolean unused =
                        i == j || (!missing.isEmpty() && missing.contains(new Pair(Math.min(i, j), Math.max(i, j))));
                weights[i][j] = unused ? 0 : mirrored ? overlay.number(j, i) : overlay.number(i, j);
            }
        }
        return new SquareMatrix(weights);
    }

    /** 1 where either of a pair of cells is 1 or TRUE, and otherwise 0. */
    public static SquareMatrix fixed(Input given, LabelledMatrix matrix) {
        MatrixOverlay overlay = new MatrixOverlay(given, matrix);
        double[][] fixed = new double[overlay.order][overlay.order];
        for (int i = 0; i < overlay.order; i++) {
            for (int j = 0; j < overlay.order; j++) {
                if (overlay.isMarked(i, j)) {
                    fixed[i][j] = 1;
                    fixed[j][i] = 1;
                }
            }
        }
        return new SquareMatrix(fixed);
    }

    /** Whether the rows and columns before the last {@code order} hold labels, and no entries. */
    private static boolean fits(Grid grid, LabelledMatrix matrix) {
        int order = matrix.matrix().order();
        int top = grid.rows() - order;
        int left = grid.columns() - order;
        if (top < 0 || left < 0 || left > 1) {
            return false;
        }
        boolean header = top == 0
                || IntStream.range(0, top)
                        .anyMatch(row -> Cells.filledIn(grid, row).findAny().isPresent());
        for (int row = 0; row < top; row++) {
            for (int column = 0; column < grid.columns(); column++) {
                Value cell = grid.get(row, column);
                header &= cell.isBlank() || isLabel(cell, matrix, row == top - 1 ? column - left : -1);
            }
        }
        return header
                && (left == 0 || IntStream.range(0, order).allMatch(k -> isLabel(grid.get(top + k, 0), matrix, k)));
    }

    /** A word, or a number that labels this variable in the matrix too. */
    private static boolean isLabel(Value cell, LabelledMatrix matrix, int variable) {
        return (Cells.isWord(cell) && !Cells.isDash(cell))
                ? !Set.of("true", "false", "yes", "no").contains(Words.normalise(cell.display()))
                : variable >= 0 && !matrix.labels().isEmpty() && cell.equals(matrix.nameOf(variable));
    }

    private void requireLabel(Value found, List<Value> sameSide, Value otherwise, int variable) {
        Value expected = sameSide.isEmpty() ? otherwise : sameSide.get(variable);
        if (!Words.normalise(found.display()).equals(Words.normalise(expected.display()))) {
            throw new InvalidInputException(input.name() + " has " + Words.quote(found.display()) + " as variable "
                    + (variable + 1) + ", but the matrix has " + Words.quote(expected.display()));
        }
    }

    private boolean isBlank(int row, int column) {
        Value cell = input.grid().get(top + row, left + column);
        return cell.isBlank() || Cells.isDash(cell);
    }

    private double number(int row, int column) {
        return input.numberAt(top + row, left + column);
    }

    private boolean isMarked(int row, int column) {
        if (input.grid().get(top + row, left + column) instanceof Value.Numeric cell
                && (cell.number() == 0 || cell.number() == 1)) {
            return cell.number() == 1;
        }
        return !isBlank(row, column) && input.at(top + row, left + column).truth();
    }
}
