package org.montecell.catalogue.schema.matrix;

import java.util.ArrayList;
import java.util.List;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;

/** Finds the rows of a table that sum up the others. Taken for an observation, a total makes any columns look correlated. */
final class SummaryRows {
    /** A total that was pasted as it was shown is this close, relative to the sum of its terms' sizes. */
    private static final double AS_SHOWN = 0.005;

    /** With nothing but its numbers to go by, it must be as close as a sheet's own sum. */
    private static final double COMPUTED = 1e-12;

    private static final int MOST_SUMMARIES = 6;

    private SummaryRows() {}

    /** The table less its summaries, labelled or not. */
    static DataTable without(DataTable given) {
        DataTable table = withoutLabelled(given);
        List<Integer> rows = table.bodyRows().stream().filter(table::hasNumbers).toList();
        int count = rows.size() - 1;
        if (count < 3 || table.columns() < 2) {
            return table;
        }
        int last = rows.get(count);
        List<Integer> above = rows.subList(0, count);
        // Among a few small whole numbers, it happens by chance.
        boolean telling = count > 4
                || table.bodyColumns().stream()
                        .mapToDouble(column -> Cells.numberIn(table.cell(last, column)))
                        .anyMatch(sum -> sum != Math.rint(sum) || Math.abs(sum) > 50);
        if (!telling || !table.cell(last, table.stub()).isBlank() || !addsUp(table, last, above, false, COMPUTED)) {
            return table;
        }
        if (table.stub() == DataTable.NONE) {
            throw new InvalidInputException(table.input().name() + " has the sums of the rows above in row "
                    + (last + 1) + ", which could be a total or an observation. Leave a total out, or label every row");
        }
        return table.withRows(above);
    }

    /** Among dates, the label is enough. Among names, Total may be a company and Max a person, so the numbers must agree. */
    static DataTable withoutLabelled(DataTable table) {
        if (table.stub() == DataTable.NONE) {
            return table;
        }
        boolean dated =
                DateColumn.isWritten(table, table.stub()) || 2 * table.numbersIn(table.stub()).length >= table.rows();
        List<Integer> plain = new ArrayList<>();
        List<Integer> labelled = new ArrayList<>();
        for (int row : table.bodyRows()) {
            Value label = table.cell(row, table.stub());
            // A footnote has no numbers.
            if (!Cells.isLabel(label) || table.hasNumbers(row) || !dated || DateColumn.isWritten(label)) {
                (Cells.isSummary(label) ? labelled : plain).add(row);
            }
        }
        if (plain.stream().noneMatch(table::hasNumbers)
                || (!dated && labelled.size() > Math.max(plain.size(), MOST_SUMMARIES))) {
            return table; // the observations themselves have such names
        }
        int end = plain.stream().filter(table::hasNumbers).reduce(DataTable.NONE, Math::max);
        Value last = table.cell(end, table.stub());
        if (dated
                && Cells.isLabel(last)
                && last.display().chars().noneMatch(Character::isDigit)
                && end > plain.get(0)) {
            throw ambiguous(table, end);
        }
        return table.withRows(dated ? plain : amongNames(table, plain, labelled, end));
    }

    private static List<Integer> amongNames(DataTable table, List<Integer> plain, List<Integer> labelled, int end) {
        List<Integer> kept = new ArrayList<>(plain);
        boolean footerAgrees = false;
        int previous = DataTable.NONE;
        for (int row : labelled) {
            int from = previous;
            List<Integer> group =
                    plain.stream().filter(other -> other > from && other < row).toList();
            boolean agrees =
                    summarises(table, row, plain) || summarises(table, row, kept) || summarises(table, row, group);
            footerAgrees |= agrees && row > end;
            if (!agrees && row < end) {
                kept.add(row);
            }
            previous = row;
        }
        for (int row : labelled) {
            if (row > end && !footerAgrees && table.hasNumbers(row)) {
                throw ambiguous(table, row);
            }
        }
        return kept.stream().sorted().toList();
    }

    private static boolean summarises(DataTable table, int row, List<Integer> others) {
        return others.size() > 1
                && (addsUp(table, row, others, false, AS_SHOWN) || addsUp(table, row, others, true, AS_SHOWN));
    }

    /** Whether a row holds the sum of others, or their mean, in every column where it has a number, and is not all 0. */
    private static boolean addsUp(DataTable table, int row, List<Integer> others, boolean mean, double tolerance) {
        Job.current().checkpoint();
        boolean any = false;
        for (int column : table.bodyColumns()) {
            double shown = Cells.numberIn(table.cell(row, column));
            double sum = 0;
            double sizes = 0;
            int count = 0;
            for (int other : others) {
                double term = Cells.numberIn(table.cell(other, column));
                if (!Double.isNaN(term)) {
                    sum += term;
                    sizes += Math.abs(term);
                    count++;
                }
            }
            if (Math.abs(shown * (mean ? count : 1) - sum) > tolerance * sizes) {
                return false;
            }
            any |= Math.abs(shown) > 0;
        }
        return any;
    }

    private static InvalidInputException ambiguous(DataTable table, int row) {
        return new InvalidInputException(
                table.input().name() + " has "
                        + Words.quote(table.cell(row, table.stub()).display()) + " in row " + (row + 1)
                        + ", which could be a summary or an observation. Leave a summary out, or label the row like the others");
    }
}
