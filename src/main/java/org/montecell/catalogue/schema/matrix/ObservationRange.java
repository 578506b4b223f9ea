package org.montecell.catalogue.schema.matrix;

import java.util.ArrayList;
import java.util.List;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.InvalidInputException;

/** Reads a range with a row for each observation, and leaves out the numbers in it that are not observations. */
public final class ObservationRange {
    private ObservationRange() {}

    /** A column for each variable, less any headings that are numbers, dates and totals. */
    public static DataTable series(Input given) {
        DataTable table = withoutLabelColumns(NumericHeader.amongWords(DataTable.read(given)));
        return requireNumbers(StrayRows.requireNone(NumericHeader.byValues(SummaryRows.without(table))));
    }

    /** A column for each coordinate, less any totals. No heading or date could pass for a coordinate. */
    public static DataTable points(Input given) {
        return requireNumbers(SummaryRows.withoutLabelled(DataTable.read(given)));
    }

    private static DataTable requireNumbers(DataTable table) {
        if (table.rows() == 0 || table.columns() == 0) {
            throw new InvalidInputException(table.input().name() + " has no numbers");
        }
        return table;
    }

    /** Less the dates, the margins, and a first column of names. The first of them that is not blank labels the rows. */
    private static DataTable withoutLabelColumns(DataTable table) {
        int stub = isEmpty(table, table.stub()) ? DataTable.NONE : table.stub();
        List<Integer> kept = new ArrayList<>();
        for (int column : table.bodyColumns()) {
            // With no headings, dropping an empty column between others would renumber the variables.
            if ((table.header() != DataTable.NONE || kept.isEmpty())
                    && isEmpty(table, column)
                    && table.cell(table.header(), column).isBlank()) {
                continue;
            }
            boolean isFirst = stub == DataTable.NONE && kept.isEmpty();
            if (table.columns() > 1
                    && (DateColumn.isAt(table, column, isFirst) || (isFirst && hasNames(table, column)))) {
                stub = stub == DataTable.NONE ? column : stub;
            } else {
                kept.add(column);
            }
        }
        return table.withColumns(stub, kept);
    }

    private static boolean isEmpty(DataTable table, int column) {
        return table.bodyRows().stream().map(row -> table.cell(row, column)).allMatch(Value::isBlank);
    }

    private static boolean hasNames(DataTable table, int column) {
        return table.bodyRows().stream().noneMatch(row -> Cells.isNumber(table.cell(row, column)))
                && table.bodyRows().stream().anyMatch(row -> Cells.isLabel(table.cell(row, column)));
    }
}
