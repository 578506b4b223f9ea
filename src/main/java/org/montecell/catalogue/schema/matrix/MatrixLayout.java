package org.montecell.catalogue.schema.matrix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.SquareMatrix;

/**
 * Where in a range a square matrix and its labels are.
 *
 * @param header the row of column labels, or {@link #NONE}
 * @param rows those of the entries
 * @param first the first column of entries
 * @param hasStub whether the column before it holds row labels
 */
record MatrixLayout(Input input, int header, List<Integer> rows, int first, boolean hasStub) {
    private static final int NONE = -1;

    /** The diagonal of correlations is known. So it may be left out, and where it stands shows which numbers are labels. */
    static MatrixLayout of(Input given, boolean ofCorrelations) {
        Optional<MatrixLayout> triangle = ofCorrelations ? bareTriangle(given.spread()) : Optional.empty();
        if (triangle.isPresent()) {
            return triangle.get();
        }
        MatrixLayout plain = byWords(given.cells(), ofCorrelations);
        Optional<MatrixLayout> other = ofCorrelations ? plain.byDiagonal() : Optional.empty();
        MatrixLayout layout = other.orElse(plain);
        SquareMatrix.requireOrder(layout.order());
        if (other.isEmpty() && plain.width() != plain.order()) {
            throw new InvalidInputException(given.name() + " has " + plain.order() + " rows and " + plain.width()
                    + " columns of numbers, but must be square");
        }
        return layout;
    }

    private static MatrixLayout byWords(Input input, boolean ofCorrelations) {
        Grid grid = input.grid();
        List<Integer> rows = IntStream.range(0, grid.rows())
                .filter(row -> Cells.filledIn(grid, row).findAny().isPresent())
                .boxed()
                .toList();
        int left = rows.stream()
                .mapToInt(row -> Cells.filledIn(grid, row).findFirst().orElseThrow())
                .min()
                .orElse(0);
        while (rows.size() > 1 && isTitle(grid, rows, left)) {
            rows = rows.subList(1, rows.size());
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(input.name() + " is blank, but must be a matrix");
        }
        int top = rows.get(0);
        MatrixLayout cornered = new MatrixLayout(input, top, rows.subList(1, rows.size()), left + 1, true);
        if (rows.size() > 1 && cornered.order() == cornered.width() && cornered.showsByCorner(ofCorrelations)) {
            return cornered;
        }
        boolean hasHeader = areWords(Cells.filledIn(grid, top)
                .mapToObj(column -> grid.get(top, column))
                .toList());
        List<Integer> body = hasHeader ? rows.subList(1, rows.size()) : rows;
        List<Value> stub = body.stream().map(row -> grid.get(row, left)).toList();
        boolean hasStub = stub.stream().allMatch(Cells::isWord) && areWords(stub);
        return new MatrixLayout(input, hasHeader ? top : NONE, body, hasStub ? left + 1 : left, hasStub);
    }

    private static boolean areWords(List<Value> cells) {
        return cells.stream().noneMatch(Cells::isNumber) && !cells.stream().allMatch(Cells::isLeftOut);
    }

    private static boolean isTitle(Grid grid, List<Integer> rows, int left) {
        int[] filled = Cells.filledIn(grid, rows.get(0)).limit(2).toArray();
        return filled.length == 1
                && Cells.isLabel(grid.get(rows.get(0), filled[0]))
                && (filled[0] == left || rows.size() > 2);
    }

    /**
     * Labels that are numbers, such as tenors, show by the corner. A plain matrix whose first 1 is left out looks the same,
     * and is told apart by its first row being correlations, or by the rest of its diagonal.
     */
    private boolean showsByCorner(boolean ofCorrelations) {
        List<Value> across = columnLabels();
        if (Cells.isNumber(corner())) {
            return ofCorrelations && Cells.numberIn(corner()) == 0 && hasUnitDiagonal() && hasTenors();
        }
        if (across.stream().allMatch(cell -> Cells.isLeftOut(cell) || Math.abs(Cells.numberIn(cell)) <= 1)) {
            return Cells.isLabel(corner()) && corner().display().length() > 1 && hasTenors();
        }
        boolean couldBeEntries = ofCorrelations
                && Cells.isLeftOut(corner())
                && diagonal().allMatch(Cells::isLeftOut)
                && across.stream().allMatch(cell -> Math.abs(Cells.numberIn(cell)) <= 100);
        return !couldBeEntries || (hasTenors() && hasCorrelationsOnly());
    }

    /** The same increasing numbers on both sides. */
    private boolean hasTenors() {
        double[] across = columnLabels().stream().mapToDouble(Cells::numberIn).toArray();
        List<Value> down = rowLabels();
        return order() > 1
                && IntStream.range(0, order())
                        .allMatch(k ->
                                across[k] == Cells.numberIn(down.get(k)) && across[k] > (k == 0 ? 0 : across[k - 1]));
    }

    private boolean hasCorrelationsOnly() {
        return IntStream.range(0, order())
                .allMatch(i -> IntStream.range(0, order()).noneMatch(j -> Math.abs(Cells.numberIn(cell(i, j))) > 1));
    }

    /** With a row or a column too many, the labels are numbers on one side only, or a summary follows the matrix. */
    private Optional<MatrixLayout> byDiagonal() {
        Optional<MatrixLayout> found = Optional.empty();
        if (order() == width() + 1 && header == NONE) {
            found = Optional.of(new MatrixLayout(input, rows.get(0), rows.subList(1, order()), first, hasStub))
                    .filter(layout -> areNames(layout.columnLabels()));
        } else if (width() == order() + 1 && !hasStub) {
            found = Optional.of(new MatrixLayout(input, header, rows, first + 1, true))
                    .filter(layout -> areNames(layout.rowLabels()));
        }
        return found.or(this::withoutSummary).filter(MatrixLayout::hasUnitDiagonal);
    }

    private Optional<MatrixLayout> withoutSummary() {
        boolean below = hasStub && order() > 1 && Cells.isSummary(rowLabels().get(order() - 1));
        boolean beside = header != NONE && width() > 1 && Cells.isSummary(at(header, first + width() - 1));
        int order = order() - (below ? 1 : 0);
        // In a square, a variable may be called Total.
        return (below || beside) && order == width() - (beside ? 1 : 0) && !(below && beside && hasUnitDiagonal())
                ? Optional.of(new MatrixLayout(input, header, rows.subList(0, order), first, hasStub))
                : Optional.empty();
    }

    /** Different from each other, and not a row of correlations, which would start with a 1 and have none larger. */
    private static boolean areNames(List<Value> cells) {
        return cells.size() > 1
                && cells.stream().noneMatch(Value::isBlank)
                && cells.stream().distinct().count() == cells.size()
                && (cells.stream().anyMatch(cell -> Cells.isLabel(cell) || Cells.numberIn(cell) > 1)
                        || IntStream.range(1, cells.size())
                                .allMatch(k -> Cells.numberIn(cells.get(k)) > Cells.numberIn(cells.get(k - 1))));
    }

    /**
     * One triangle with no diagonal has an empty row and an empty column. Unless labels on both sides frame them, only the
     * size of the range shows that they belong to it.
     */
    private static Optional<MatrixLayout> bareTriangle(Input input) {
        Grid grid = input.grid();
        int order = Math.min(grid.rows(), grid.columns());
        int top = grid.rows() - order;
        int left = grid.columns() - order;
        if (order < 2 || top + left > 1) {
            return Optional.empty();
        }
        MatrixLayout layout = new MatrixLayout(
                input, top - 1, IntStream.range(top, grid.rows()).boxed().toList(), left, left > 0);
        boolean labelled = Stream.concat(layout.rowLabels().stream(), layout.columnLabels().stream())
                .allMatch(Cells::isLabel);
        if (labelled && (layout.isOnly(true) || layout.isOnly(false))) {
            SquareMatrix.requireOrder(order);
            return Optional.of(layout);
        }
        return Optional.empty();
    }

    /** Whether just one triangle has numbers, and is not a smaller matrix with its diagonal in a range that is too large. */
    private boolean isOnly(boolean lower) {
        for (int i = 0; i < order(); i++) {
            for (int j = 0; j <= i; j++) {
                Value kept = lower ? cell(i, j) : cell(j, i);
                if (!Cells.isLeftOut(lower ? cell(j, i) : cell(i, j)) || (j < i && !Cells.isNumber(kept))) {
                    return false;
                }
            }
        }
        return !areUnits(IntStream.range(1, order()).mapToObj(k -> lower ? cell(k, k - 1) : cell(k - 1, k)));
    }

    private boolean hasUnitDiagonal() {
        return areUnits(diagonal());
    }

    private static boolean areUnits(Stream<Value> cells) {
        return cells.mapToDouble(Cells::numberIn)
                .allMatch(entry -> Math.abs(entry - 1) < 1e-6 || Math.abs(entry - 100) < 1e-6);
    }

    Stream<Value> diagonal() {
        return IntStream.range(0, order()).mapToObj(k -> cell(k, k));
    }

    int order() {
        return rows.size();
    }

    private int width() {
        return input.grid().columns() - first;
    }

    /** An entry's cell, counted from 0. */
    Value cell(int row, int column) {
        return at(rows.get(row), first + column);
    }

    double number(int row, int column) {
        return input.numberAt(rows.get(row), first + column);
    }

    /** "matrix at row 2, column 3", as the range counts them. */
    String nameOf(int row, int column) {
        return input.at(rows.get(row), first + column).name();
    }

    Value corner() {
        return header != NONE && hasStub ? at(header, first - 1) : Value.Blank.CELL;
    }

    List<Value> rowLabels() {
        return hasStub ? rows.stream().map(row -> at(row, first - 1)).toList() : List.of();
    }

    List<Value> columnLabels() {
        return IntStream.range(0, header == NONE ? 0 : order())
                .mapToObj(k -> at(header, first + k))
                .toList();
    }

    private Value at(int row, int column) {
        return input.grid().get(row, column);
    }
}
