package org.montecell.math.correlation;

import java.util.stream.IntStream;
import org.montecell.math.check.InvalidInputException;

/**
 * The entry that breaks one rule of correlation matrices by the most.
 *
 * @param size by how much; 0 if the rule holds
 * @param finding the entry and its value
 */
public record Defect(double size, String finding, String rule) {
    /** How far an entry breaks a rule. */
    private interface Measure {
        double at(int row, int column);
    }

    /** Words for the entry at fault. */
    private interface Wording {
        String at(int row, int column);
    }

    public static Defect asymmetry(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> Math.abs(m.get(i, j) - m.get(j, i)),
                (i, j) -> m.describe(i, j) + " and " + m.describe(j, i),
                "the matrix must be symmetric");
    }

    public static Defect diagonal(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> i == j ? Math.abs(m.get(i, i) - 1) : 0,
                (i, j) -> m.describe(i, i),
                "the diagonal must be 1" + diagonalAdvice(m));
    }

    public static Defect range(SquareMatrix m) {
        return worst(
                m,
                (i, j) -> i == j ? 0 : Math.abs(m.get(i, j)) - 1,
                (i, j) -> m.describe(i, j),
                "a correlation must lie between -1 and 1"
                        + (m.get(0, 0) < 2 && hasPercentages(m)
                                ? ". These look like percentages under a diagonal of 1: divide them by 100, or make the diagonal 100"
                                : ""));
    }

    /**
     * Whether the entries off the diagonal that are not 0 look like percentages: none is beyond 100, and either none is
     * below 1 or most are 2 and more. Stress takes a correlation past 1, but hardly to 2, and bad estimates only a few.
     */
    public static boolean hasPercentages(SquareMatrix m) {
        long small = 0;
        long large = 0;
        long all = 0;
        for (int i = 0; i < m.order(); i++) {
            for (int j = 0; j < m.order(); j++) {
                double size = i == j ? 0 : Math.abs(m.get(i, j));
                if (size > 100) {
                    return false;
                }
                all += size > 0 ? 1 : 0;
                small += size > 0 && size < 1 ? 1 : 0;
                large += size >= 2 ? 1 : 0;
            }
        }
        return large > 0 && (small == 0 || 2 * large > all);
    }

    public String description() {
        return finding + ", but " + rule;
    }

    /** Refuses the matrix if the rule is broken by more than the limit. */
    public void refuseBeyond(double limit) {
        if (size > limit) {
            throw new InvalidInputException(description());
        }
    }

    private static String diagonalAdvice(SquareMatrix m) {
        long others = IntStream.range(0, m.order())
                .filter(i -> Math.abs(m.get(i, i) - 1) > 1e-6)
                .count();
        return 2 * others >= m.order() && IntStream.range(0, m.order()).allMatch(i -> m.get(i, i) > 0)
                ? ". This looks like a covariance matrix: divide each entry by the two standard deviations"
                : "";
    }

    private static Defect worst(SquareMatrix matrix, Measure measure, Wording wording, String rule) {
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
        return new Defect(largest, wording.at(row, column), rule);
    }
}
