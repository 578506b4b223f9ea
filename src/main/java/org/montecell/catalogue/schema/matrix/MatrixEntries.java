package org.montecell.catalogue.schema.matrix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.Defect;
import org.montecell.math.correlation.Pair;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.repair.Completion;

/** Reads the numbers of a symmetric matrix. An entry that is left out takes the value of its mirror image. */
final class MatrixEntries {
    /** What the matrix holds. */
    enum Kind {
        ANY,
        CORRELATIONS,
        INCOMPLETE_CORRELATIONS
    }

    private final MatrixLayout layout;
    private final Kind kind;
    private final double[][] entries;
    private final List<Pair> missing = new ArrayList<>();

    MatrixEntries(MatrixLayout layout, Kind kind) {
        this.layout = layout;
        this.kind = kind;
        int order = layout.order();
        entries = new double[order][order];
        boolean noUpper = true;
        boolean noLower = true;
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                noLower = noLower && Cells.isLeftOut(layout.cell(i, j));
                noUpper = noUpper && Cells.isLeftOut(layout.cell(j, i));
            }
        }
        boolean noDiagonal = kind != Kind.ANY && order > 1 && layout.diagonal().allMatch(Cells::isLeftOut);
        for (int i = 0; i < order; i++) {
            entries[i][i] = noDiagonal ? 0 : layout.number(i, i);
            for (int j = i + 1; j < order; j++) {
                readPair(i, j, noUpper, noLower);
            }
        }
        if (noDiagonal) {
            double unit = Defect.hasPercentages(new SquareMatrix(entries)) ? 100 : 1;
            IntStream.range(0, order).forEach(i -> entries[i][i] = unit);
        }
        // If it were a covariance matrix instead, dividing by 100 would still give its correlations.
        if (kind != Kind.ANY && IntStream.range(0, order).allMatch(i -> Math.abs(entries[i][i] - 100) <= 1e-11)) {
            divideByHundred();
        }
    }

    SquareMatrix matrix() {
        return new SquareMatrix(entries);
    }

    List<Pair> missing() {
        return missing;
    }

    private void readPair(int i, int j, boolean noUpper, boolean noLower) {
        Value upper = layout.cell(i, j);
        Value lower = layout.cell(j, i);
        boolean hasUpper = !Cells.isLeftOut(upper);
        boolean hasLower = !Cells.isLeftOut(lower);
        if (hasUpper || hasLower) {
            entries[i][j] = hasUpper ? layout.number(i, j) : layout.number(j, i);
            entries[j][i] = hasLower ? layout.number(j, i) : entries[i][j];
            return;
        }
        boolean dashAbove = Cells.isDash(upper) && (!noUpper || noLower);
        if (dashAbove || (Cells.isDash(lower) && (!noLower || noUpper))) {
            throw new InvalidInputException((dashAbove ? layout.nameOf(i, j) : layout.nameOf(j, i))
                    + " is a dash, which could be 0 or no value: write 0, or leave it blank");
        }
        if (kind != Kind.INCOMPLETE_CORRELATIONS) {
            throw new InvalidInputException((noUpper ? layout.nameOf(j, i) : layout.nameOf(i, j))
                    + " has no value, and nor has its mirror image"
                    + (kind == Kind.ANY ? "" : ". MC.CORR_REPAIR completes a missing pair"));
        }
        if (missing.size() == Completion.MAX_PAIRS) {
            throw new InvalidInputException(layout.input().name() + " has more missing pairs than the limit of "
                    + Decimals.grouped(Completion.MAX_PAIRS) + ". Give them any value, and a weight of 0");
        }
        missing.add(new Pair(i, j));
    }

    private void divideByHundred() {
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                if (layout.cell(i, j) instanceof Value.Text text && text.text().contains("%") && entries[i][j] != 0) {
                    throw new InvalidInputException(layout.nameOf(i, j)
                            + " has a percent sign, but other entries are percentages without one. Write them alike");
                }
                // Moving the point makes 33.3 exactly the double that 0.333 is.
                entries[i][j] =
                        BigDecimal.valueOf(entries[i][j]).movePointLeft(2).doubleValue();
            }
        }
    }
}
