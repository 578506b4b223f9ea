package org.montecell.catalogue.schema.matrix;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.InvalidInputException;

/** Tells a header that has numbers in it, such as tenors or Tokyo tickers, from a table's first observation. */
final class NumericHeader {
    /** A number is far from a column, or just apart from it, if it is so many of the column's ranges outside it. */
    private static final double FAR = 10;

    private static final double APART = 3;

    /** A path moves by less than this share of its level in a step, so a round start is no heading. */
    private static final double PATH_STEP = 0.2;

    /** A tenor has no more than this, unless it is a number of months. */
    private static final int MOST_DECIMALS = 2;

    /** Enough rows to show how many decimals a column has. */
    private static final int SAMPLED_ROWS = 50;

    private NumericHeader() {}

    /** A first row with a word over a column of numbers is a header, unless its numbers show the word to be a typing error. */
    static DataTable amongWords(DataTable table) {
        int row = firstRow(table);
        if (table.header() != DataTable.NONE || row == DataTable.NONE) {
            return table;
        }
        DataTable headed = table.headedBy(row);
        boolean hasWord = table.bodyColumns().stream()
                .anyMatch(column -> Cells.isLabel(table.cell(row, column)) && headed.numbersIn(column).length > 1);
        boolean restAreHeadings = table.bodyColumns().stream().allMatch(column -> {
            double heading = Cells.numberIn(table.cell(row, column));
            double[] below = headed.numbersIn(column);
            return Double.isNaN(heading)
                    || (isRound(heading) && (decimals(below) > decimals(heading) || distance(heading, below) > APART));
        });
        return hasWord && restAreHeadings ? headed : table;
    }

    /** Takes a first row of numbers as the header where that is plain, and refuses one that could be either. */
    static DataTable byValues(DataTable table) {
        int row = firstRow(table);
        if (table.header() != DataTable.NONE || row == DataTable.NONE) {
            return table;
        }
        DataTable headed = table.headedBy(row);
        if (hasCorner(headed)) {
            return headed;
        }
        List<Integer> filled = table.bodyColumns().stream()
                .filter(column -> Cells.isNumber(table.cell(row, column)))
                .toList();
        double[] first = filled.stream()
                .mapToDouble(column -> Cells.numberIn(table.cell(row, column)))
                .toArray();
        Value label = table.cell(row, table.stub());
        if (DateColumn.isWritten(label) || Cells.isNumber(label) || !couldBeHeadings(first)) {
            return table;
        }
        List<double[]> below = filled.stream().map(headed::numbersIn).toList();
        int rows = below.stream().mapToInt(column -> column.length).min().orElseThrow();
        if (rows < 2) {
            return table;
        }
        double[] distances = IntStream.range(0, first.length)
                .mapToDouble(k -> distance(first[k], below.get(k)))
                .toArray();
        boolean rounder = below.stream().anyMatch(column -> decimals(column) > decimals(first));
        boolean far = Arrays.stream(distances).allMatch(distance -> distance > FAR);
        if (rounder && far && rows > 2 && filled.size() == table.columns()) {
            return headed;
        }
        long apart =
                Arrays.stream(distances).filter(distance -> distance > APART).count();
        boolean startsPaths = IntStream.range(0, first.length)
                .allMatch(k -> Math.abs(below.get(k)[0] - first[k]) < PATH_STEP * first[k]);
        if (!startsPaths
                && (rounder
                        ? 2 * apart >= first.length || areTenors(first, below)
                        : 2 * apart > first.length && rows > 3)) {
            throw new InvalidInputException(
                    table.input().name() + " has round numbers in row " + (row + 1)
                            + ", which could be headings or an observation. Write headings with a letter, as in 2Y, or put a row of names above an observation");
        }
        return table;
    }

    private static int firstRow(DataTable table) {
        return table.bodyRows().stream().filter(table::hasNumbers).findFirst().orElse(DataTable.NONE);
    }

    /** Over a column of dates, the header has a blank or a word. */
    private static boolean hasCorner(DataTable headed) {
        Value corner = headed.cell(headed.header(), headed.stub());
        return headed.stub() != DataTable.NONE
                && corner.display().chars().noneMatch(Character::isDigit)
                && (DateColumn.isWritten(headed, headed.stub()) || headed.numbersIn(headed.stub()).length > 1);
    }

    private static boolean couldBeHeadings(double[] row) {
        return row.length > 1
                && Arrays.stream(row).allMatch(NumericHeader::isRound)
                && Arrays.stream(row).distinct().count() == row.length
                && Arrays.stream(row).anyMatch(number -> number >= 1);
    }

    /** Increasing quarters or months, over columns that nearly all have finer digits. */
    private static boolean areTenors(double[] first, List<double[]> below) {
        double[] sample = below.stream()
                .flatMapToDouble(column -> Arrays.stream(column).limit(SAMPLED_ROWS))
                .toArray();
        return Arrays.stream(first).allMatch(NumericHeader::isMonths)
                && IntStream.range(1, first.length).allMatch(k -> first[k] > first[k - 1])
                && 4
                                * Arrays.stream(sample)
                                        .filter(number -> decimals(number) > decimals(first))
                                        .count()
                        >= 3L * sample.length;
    }

    private static boolean isRound(double number) {
        return number > 0 && decimals(number) <= MOST_DECIMALS;
    }

    private static boolean isMonths(double years) {
        return years > 0.08 && Math.abs(12 * years - Math.rint(12 * years)) < 5e-4;
    }

    /** The most that any of them has. A number of months counts as a short decimal. */
    private static int decimals(double... numbers) {
        return Arrays.stream(numbers)
                .limit(SAMPLED_ROWS)
                .mapToInt(number -> Math.min(
                        isMonths(number) ? MOST_DECIMALS : Integer.MAX_VALUE,
                        BigDecimal.valueOf(number).stripTrailingZeros().scale()))
                .reduce(0, Math::max);
    }

    /** How far a number is outside a column, in units of the column's range. */
    static double distance(double number, double[] column) {
        DoubleSummaryStatistics ends = Arrays.stream(column).summaryStatistics();
        double range = ends.getMax() - ends.getMin();
        return range > 0 ? Math.max(number - ends.getMax(), ends.getMin() - number) / range : 0;
    }
}
