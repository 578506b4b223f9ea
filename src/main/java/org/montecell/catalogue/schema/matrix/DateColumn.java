package org.montecell.catalogue.schema.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** Tells a column of dates, or of row numbers, from a variable. A sheet hands over a date as a plain number. */
final class DateColumn {
    /** Trade Date and TradeDate, but not Year to date or Consolidated. */
    private static final Pattern DATE_HEADING = Pattern.compile("(?<!to_|up|man|candi)(dates?|datum|fecha)($|[^a-z])");

    /** These may head a variable too, so its numbers must be in order. */
    private static final Pattern TIME_HEADING =
            Pattern.compile("(^|[^a-z])((date)?time(stamp)?|as_?of|day|week|month|period|dt|cob)($|[^a-z])");

    private static final Set<String> COUNTER_HEADINGS =
            Set.of("#", "n", "no", "no.", "nr", "id", "obs", "observation", "row", "index", "scenario", "path");

    /** 2024-01-31, 31/1/24, 31 Jan 2024, Jan-24, Jan 31, 2024Q1, 2024-01 and 09:30, and whatever follows them. */
    private static final Pattern WRITTEN = Pattern.compile(
            "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|(\\d{1,2}[-/. ]*)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/. ]*\\d"
                    + "|\\d{4}[- ]?q\\d|q\\d[- ]?\\d\\d|\\d{4}[-/]\\d\\d|\\d\\d?:\\d\\d",
            Pattern.CASE_INSENSITIVE);

    /** Serial numbers for 1927 to 2119. */
    private static final double FIRST_SERIAL = 10_000;

    private static final double LAST_SERIAL = 80_000;

    /** The least and the most days in a step of daily, weekly, monthly, quarterly and yearly data. */
    private static final double[][] CALENDARS = {{0, 5}, {6, 8}, {26, 35}, {87, 95}, {360, 371}};

    /** A variable is hardly ever in order over this many rows, and within a month of itself each time. */
    private static final int TELLING_RUN = 8;

    private DateColumn() {}

    /**
     * Refuses a column that could be either.
     *
     * @param isFirst whether no labels or variables come before it
     */
    static boolean isAt(DataTable table, int column, boolean isFirst) {
        double[] numbers = table.numbersIn(column);
        if (numbers.length == 0) {
            return isWritten(table, column);
        }
        String heading = Words.normalise(table.cell(table.header(), column).display());
        if (isFirst && counts(numbers) && (COUNTER_HEADINGS.contains(heading) || areYears(numbers))) {
            return true;
        }
        double[] days = days(numbers);
        if (days.length == 0 || DATE_HEADING.matcher(heading).find()) {
            return days.length > 0;
        }
        double[] steps = steps(days);
        if (steps.length < 2 || !isInOrder(steps)) {
            return false;
        }
        if (isFirst && TIME_HEADING.matcher(heading).find() && mostly(steps, step -> Math.abs(step) <= 371)) {
            return true;
        }
        boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
        if (whole && Arrays.stream(steps).allMatch(step -> step != 0) && followsCalendar(steps)) {
            return true;
        }
        if (numbers.length >= TELLING_RUN && mostly(steps, step -> Math.abs(step) <= 35) && (isFirst || whole)) {
            throw new InvalidInputException(
                    table.input().name() + " has numbers in order in " + table.columnName(column)
                            + ", which could be dates or a variable. Head it Date if they are dates, and otherwise rescale it");
        }
        return false;
    }

    /** Whether most of a column's labels are dates in text. */
    static boolean isWritten(DataTable table, int column) {
        List<Value> labels = table.bodyRows().stream()
                .map(row -> table.cell(row, column))
                .filter(cell -> Cells.isLabel(cell) && !Cells.isSummary(cell))
                .limit(TELLING_RUN)
                .toList();
        return 2 * labels.stream().filter(DateColumn::isWritten).count() > labels.size();
    }

    static boolean isWritten(Value cell) {
        return cell instanceof Value.Text text
                && WRITTEN.matcher(Words.strip(text.text())).lookingAt();
    }

    private static boolean counts(double[] numbers) {
        return numbers.length > 2 && Arrays.stream(steps(numbers)).allMatch(step -> step == 1);
    }

    private static boolean areYears(double[] numbers) {
        return numbers[0] == Math.rint(numbers[0]) && numbers[0] >= 1900 && numbers[numbers.length - 1] <= 2100;
    }

    /** The numbers in days, if all are serial numbers, 20240131, 202401, or Unix seconds or milliseconds. Otherwise none. */
    private static double[] days(double[] numbers) {
        List<DoubleUnaryOperator> spellings = List.of(
                number -> number >= FIRST_SERIAL && number <= LAST_SERIAL ? number : Double.NaN,
                DateColumn::fromDigits,
                number -> fromDigits(100 * number + 1),
                number -> number >= 6e8 && number <= 4e9 ? number / 86_400 : Double.NaN,
                number -> number >= 6e11 && number <= 4e12 ? number / 86_400_000 : Double.NaN);
        return spellings.stream()
                .filter(days -> Arrays.stream(numbers).map(days).noneMatch(Double::isNaN))
                .findFirst()
                .map(days -> Arrays.stream(numbers).map(days).toArray())
                .orElse(new double[0]);
    }

    private static double fromDigits(double number) {
        int digits = (int) number;
        int month = digits / 100 % 100;
        int day = digits % 100;
        if (digits != number
                || digits < 19_000_000
                || digits >= 21_000_000
                || month < 1
                || month > 12
                || day < 1
                || day > 31) {
            return Double.NaN;
        }
        // Years start in March, so that a leap day comes last.
        int year = digits / 10_000 - (month < 3 ? 1 : 0);
        int days = 365 * year + year / 4 + (153 * ((month + 9) % 12) + 2) / 5 + day;
        return days;
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .toArray();
    }

    private static boolean isInOrder(double[] steps) {
        return Arrays.stream(steps).allMatch(step -> step >= 0)
                != Arrays.stream(steps).allMatch(step -> step <= 0);
    }

    /** A step of under a day is no calendar's: a volume in billions can rise like that. */
    private static boolean followsCalendar(double[] steps) {
        return Arrays.stream(CALENDARS)
                .anyMatch(days -> mostly(
                        steps,
                        step -> step == Math.rint(step) && Math.abs(step) >= days[0] && Math.abs(step) <= days[1]));
    }

    /** Allows for holidays and missing rows. */
    private static boolean mostly(double[] steps, DoublePredicate rule) {
        return Arrays.stream(steps).filter(rule).count() >= 0.75 * steps.length;
    }
}
