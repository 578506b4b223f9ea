package org.montecell.catalogue.cell;

import java.util.function.IntToDoubleFunction;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Fills a result in which each cell is a calculation of its own, and fails alone. */
public final class CellByCell {
    /** A message takes some forty times the memory of a number. */
    public static final int MAX_REASONS = 100;

    private CellByCell() {}

    /**
     * A refused cell holds an error with the reason. If every cell is refused then so is the call, since the fault is
     * probably in an argument that they share, and more hosts can show a call's message than a cell's.
     *
     * @param function the name that starts each reason
     * @param calculation of the cell with an index, counted row after row
     */
    public static Grid of(String function, int rows, int columns, IntToDoubleFunction calculation, Job job) {
        job.reserve(MemoryUse.RESULT, GridBuilder.BYTES_PER_CELL * rows * (columns + 1));
        GridBuilder results = new GridBuilder();
        String firstReason = "";
        Value failed = Value.Blank.CELL;
        int failures = 0;
        for (int index = 0; index < rows * columns; index++) {
            job.checkpoint();
            try {
                results.add(Grid.storable(calculation.applyAsDouble(index)));
            } catch (InvalidInputException e) {
                if (failures < MAX_REASONS) {
                    String reason = position(index, rows, columns) + e.getMessage();
                    firstReason = failures == 0 ? reason : firstReason;
                    failed = Value.ErrorCode.because(function + ": " + reason);
                } else if (failures == MAX_REASONS) {
                    failed = Value.ErrorCode.because(
                            function + ": more cells failed, but reasons are kept only for the first "
                                    + Decimals.grouped(MAX_REASONS));
                }
                failures++;
                results.add(failed);
            }
            if ((index + 1) % columns == 0) {
                results.endRow();
            }
        }
        if (failures > 0 && failures == rows * columns) {
            throw new InvalidInputException(firstReason);
        }
        return results.build();
    }

    private static String position(int index, int rows, int columns) {
        return rows * columns == 1 ? "" : "row " + (index / columns + 1) + ", column " + (index % columns + 1) + ": ";
    }
}
