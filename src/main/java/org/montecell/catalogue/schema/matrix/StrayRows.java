package org.montecell.catalogue.schema.matrix;

import java.util.List;
import java.util.function.IntPredicate;
import org.montecell.math.check.InvalidInputException;

/** Refuses a first or last row of a table that is unlike its observations, such as a second header or a row of weights. */
final class StrayRows {
    /** In ranges of a column. A row that is set apart by a blank one need not be so far. */
    private static final double FAR = 10;

    private static final double APART = 1;
    private static final int FEWEST_OTHERS = 4;

    private StrayRows() {}

    static DataTable requireNone(DataTable table) {
        List<Integer> rows = table.bodyRows().stream().filter(table::hasNumbers).toList();
        int count = rows.size();
        if (count > FEWEST_OTHERS) {
            requireAlike(table, rows.get(0), rows.get(1), rows.subList(1, count));
            requireAlike(table, rows.get(count - 1), rows.get(count - 2), rows.subList(0, count - 1));
        }
        return table;
    }

    private static void requireAlike(DataTable table, int row, int neighbour, List<Integer> others) {
        IntPredicate isDated = each ->
                DateColumn.isWritten(table.cell(each, table.stub())) || Cells.isNumber(table.cell(each, table.stub()));
        if (isDated.test(row)) {
            return;
        }
        DataTable rest = table.withRows(others);
        boolean gap = Math.abs(row - neighbour) > 1 && others.get(others.size() - 1) - others.get(0) < others.size();
        boolean outside = table.bodyColumns().stream().allMatch(column -> {
            double number = Cells.numberIn(table.cell(row, column));
            return NumericHeader.distance(number, rest.numbersIn(column)) > (gap ? APART : FAR);
        });
        if (outside || others.stream().allMatch(isDated::test)) {
            throw new InvalidInputException(
                    table.input().name() + " has numbers in row " + (row + 1)
                            + " that are unlike the observations. Leave the row out, or give every observation a date or a number");
        }
    }
}
