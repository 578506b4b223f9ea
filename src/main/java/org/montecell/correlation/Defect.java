package org.montecell.correlation;

import java.util.stream.IntStream;

/**
 * The entry that breaks one rule of correlation matrices by the most.
 *
 * @param size by how much; 0 if the rule holds
 */
record Defect(double size, String description) {
    /** How far an entry breaks a rule. */
    private interface Measure {
        double at(int row, int column);
    }

    /** Words for a broken rule. */
    private interface Wording {
        String at(int row, int column);
    }

    static Defect asymmetry(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> Math.abs(m.get(i, j) - m.get(j, i)),
                (i, j) -> m.describe(i, j) + " and " + m.describe(j, i) + ", but the matrix must be symmetric");
    }

    static Defect diagonal(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> i == j ? Math.abs(m.get(i, i) - 1) : 0,
                (i, j) -> m.describe(i, i) + ", but the diagonal must be 1" + diagonalAdvice(m));
    }

    static Defect range(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> i == j ? 0 : Math.abs(m.get(i, j)) - 1,
                (i, j) -> m.describe(i, j) + ", but a correlation must lie between -1 and 1");
    }

    private static String diagonalAdvice(SquareMatrix m) {
        if (IntStream.range(0, m.order()).allMatch(i -> m.get(i, i) == 100)) {
            return ". These look like percentages: divide by 100";
        }
        if (IntStream.range(0, m.order()).allMatch(i -> m.get(i, i) > 0 && m.get(i, i) != 1)) {
            return ". This looks like a covariance matrix: divide each entry by the two standard deviations";
        }
        return "";
    }

    private static Defect worst(SquareMatrix matrix, Measure measure, Wording wording) {
        double largest = 0;
        int row = 0;
        int column = 0;
        for (int i = 0; i < matrix.order(); i++) {
            for (int j = 0; j < matrix.order(); j++) {
                if (measure.at(i, j) > largest) {
                    largest = measure.at(i, j);
                    row = i;
                    column = j;
                }
            }
        }
        return new Defect(largest, largest > 0 ? wording.at(row, column) : "");
    }
}
