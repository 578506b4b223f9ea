package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.number;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;

/** Plain arithmetic on grids, which shares nothing with the code under test. */
final class TestMatrices {
    private TestMatrices() {}

    /** A unit diagonal, and entries given by their row and column from 1. */
    static Grid of(int order, DoubleBinaryOperator entry) {
        return Grid.ofNumbers(
                order,
                IntStream.range(0, order * order)
                        .mapToDouble(
                                k -> k / order == k % order ? 1 : entry.applyAsDouble(k / order + 1, k % order + 1))
                        .toArray());
    }

    static double[][] rows(Grid grid) {
        return IntStream.range(0, grid.rows())
                .mapToObj(i -> IntStream.range(0, grid.columns())
                        .mapToDouble(j -> number(grid, i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    static double[] column(Grid grid, int column) {
        return IntStream.range(0, grid.rows())
                .mapToDouble(i -> number(grid, i, column))
                .toArray();
    }

    /** B·Bᵀ. */
    static Grid product(Grid root) {
        int order = root.rows();
        return Grid.ofNumbers(
                order,
                IntStream.range(0, order * order)
                        .mapToDouble(k -> IntStream.range(0, root.columns())
                                .mapToDouble(l -> number(root, k / order, l) * number(root, k % order, l))
                                .sum())
                        .toArray());
    }

    static double distance(Grid a, Grid b) {
        return distance(a, b, of(a.rows(), (i, j) -> 1));
    }

    static double distance(Grid a, Grid b, Grid weights) {
        int order = a.rows();
        return Math.sqrt(IntStream.range(0, order * order)
                .mapToDouble(k -> number(weights, k / order, k % order)
                        * Math.pow(number(a, k / order, k % order) - number(b, k / order, k % order), 2))
                .sum());
    }

    static void assertClose(Grid actual, Grid expected, double tolerance) {
        double[][] found = rows(actual);
        double[][] wanted = rows(expected);
        assertThat(found.length).isEqualTo(wanted.length);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).containsExactly(wanted[i], within(tolerance));
        }
    }
}
