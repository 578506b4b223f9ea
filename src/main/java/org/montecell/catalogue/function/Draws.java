package org.montecell.catalogue.function;

import org.montecell.catalogue.cell.Grid;
import org.montecell.math.check.InvalidInputException;

/** Lays random draws out as cells. */
final class Draws {
    private Draws() {}

    /** Draws, row after row. One that overflows is refused by its row. */
    static Grid finite(int columns, double[] draws) {
        for (int k = 0; k < draws.length; k++) {
            if (!Double.isFinite(draws[k])) {
                throw new InvalidInputException("a draw in row " + (k / columns + 1)
                        + " is too large for a cell. Check the parameters: a tail this heavy reaches beyond 1e308");
            }
        }
        return Grid.ofNumbers(columns, draws);
    }
}
