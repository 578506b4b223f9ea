package org.montecell.workbook.formula.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.montecell.catalogue.cell.Words;

/**
 * Reads text as Excel reads what is typed into a cell, with US conventions: {@code 5%}, {@code $1,000}, {@code (3)},
 * {@code 1 1/2}, dates and times. A file does not record its region, so text that another would read differently is
 * {@link NotComputed}.
 */
public final class TypedText {
    private static final int LONGEST = 255;
    private static final Pattern NUMBER = Pattern.compile(
            "(?<before>[-+($€£% ]*)(?<digits>(?:\\d+(?:,\\d{3,})*(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(?<after>[)%€ ]*)");
    private static final Pattern MARKS =
            Pattern.compile("[-+]?[$€£]?#|[$€£][-+]#|[-+]?(#%|%#|#€)|\\([$€£]?#\\)|[$€£]\\(#\\)|\\(#[%€]\\)|\\(#\\)%");
    private static final Pattern FRACTION = Pattern.compile("([-+]?)(\\d+) +(\\d{1,5})/(\\d{1,5})");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+(\\.\\d{3})*,\\d+ ?[%€]?");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^| +)(?=\\d+(?::| [ap]))(\\d{1,4})(?::(\\d{1,4})?(?::(\\d{1,4}))?(\\.\\d+)?)?(?: *([ap])m?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?i)(\\d{1,4}|[a-z]{3,9})(?: *[-/] *|,? +|\\.|(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d))(\\d{1,4}|[a-z]{3,9})"
                    + "(?:(?: *[-/] *|,? +|\\.|(?<=[a-z])(?=\\d))(\\d{1,4}))?");

    /** In lower case, from January. */
    public static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private TypedText() {}

    /** The number that the text spells, if any. */
    public static OptionalDouble number(String typed, WorkbookDates dates) {
        if (!mayBeNumber(typed)) {
            return OptionalDouble.empty();
        }
        String text = trimmed(typed);
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            String marks = (number.group("before") + "#" + number.group("after")).replace(" ", "");
            double size = Double.parseDouble(number.group("digits").replace(",", ""));
            if (!MARKS.matcher(marks).matches() || Double.isInfinite(size)) {
                return OptionalDouble.empty();
            }
            // Excel keeps 15 digits of what is typed.
            BigDecimal kept = size == 0
                    ? BigDecimal.ZERO
                    : new BigDecimal(number.group("digits").replace(",", ""), new MathContext(15, RoundingMode.DOWN));
            double value = kept.scaleByPowerOfTen(marks.contains("%") ? -2 : 0).doubleValue();
            return OptionalDouble.of(marks.contains("-") || marks.contains("(") ? 0 - value : value);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches() && Integer.parseInt(fraction.group(4)) > 0) {
            double value = Double.parseDouble(fraction.group(2))
                    + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
            return OptionalDouble.of(fraction.group(1).equals("-") ? -value : value);
        }
        if (DECIMAL_COMMA.matcher(text).matches()) {
            throw regional(text);
        }
        return moment(typed, dates);
    }

    /** The serial number of a date, a time, or a date and then a time. */
    public static OptionalDouble moment(String typed, WorkbookDates dates) {
        if (!mayBeNumber(typed)) {
            return OptionalDouble.empty();
        }
        String text = trimmed(typed);
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String date = timed ? text.substring(0, time.start()) : text;
        if (typed.startsWith(" ") && !date.isEmpty()) {
            return OptionalDouble.empty(); // A number may follow a space, but a date may not.
        }
        double serial = (timed && date.isEmpty() ? 0 : date(date, dates)) + (timed ? time(time) : 0);
        return Double.isNaN(serial) ? OptionalDouble.empty() : OptionalDouble.of(serial);
    }

    private static boolean mayBeNumber(String text) {
        for (int i = 0; i < text.length() && text.length() <= LONGEST; i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    /** Only plain spaces are dropped. */
    private static String trimmed(String text) {
        return StringUtils.strip(text, " ");
    }

    /** A fraction of a day, or NaN. */
    private static double time(Matcher time) {
        double[] parts = new double[4];
        Arrays.setAll(parts, i -> time.group(i + 1) == null ? 0 : Double.parseDouble(time.group(i + 1)));
        if (time.group(4) != null && time.group(3) == null) {
            return (60 * parts[0] + parts[1] + parts[3]) / 86_400; // minutes and seconds
        }
        int overflows = (parts[0] > 23 ? 1 : 0) + (parts[1] > 59 ? 1 : 0) + (parts[2] > 59 ? 1 : 0);
        String half = time.group(5);
        if (overflows > 1 || (half != null && (parts[0] > 12 || overflows > 0))) {
            return Double.NaN;
        }
        double hours = half == null ? parts[0] : parts[0] % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return (3600 * hours + 60 * parts[1] + parts[2] + parts[3]) / 86_400;
    }

    /** A serial number, or NaN. */
    private static double date(String text, WorkbookDates dates) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Double.NaN;
        }
        String first = date.group(1);
        String second = date.group(2);
        String third = date.group(3);
        if (third == null) {
            return partialDate(text, first, second, dates);
        }
        double yearFirst = first.length() == 4 ? serial(first, second, third, dates) : Double.NaN;
        double monthFirst = serial(third, first, second, dates);
        double dayFirst = serial(third, second, first, dates);
        double found = DoubleStream.of(yearFirst, monthFirst, dayFirst)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        boolean ambiguous = digits(second) > 0 && !Double.isNaN(dayFirst) && dayFirst != monthFirst;
        if (ambiguous || (text.contains(".") && !Double.isNaN(found))) {
            throw regional(text);
        }
        return found;
    }

    /** A month and a year is the first of that month. A month and a day needs a clock. */
    private static double partialDate(String text, String first, String second, WorkbookDates dates) {
        if (!Double.isNaN(serial("2000", first, second, dates))
                || !Double.isNaN(serial("2000", second, first, dates))) {
            throw new NotComputed("it reads " + Words.quote(text) + " as a date, which has no year");
        }
        return first.length() == 4 && digits(first) > 0
                ? serial(first, second, "1", dates)
                : serial(second, first, "1", dates);
    }

    private static double serial(String yearText, String monthText, String dayText, WorkbookDates dates) {
        int year = digits(yearText);
        if (year >= 0 && yearText.length() <= 2) {
            year += year < 30 ? 2000 : 1900;
        }
        String name = monthText.toLowerCase(Locale.ROOT);
        int month = digits(name) >= 0
                ? digits(name)
                : 1
                        + IntStream.range(0, 12)
                                .filter(i -> MONTHS.get(i).startsWith(name))
                                .findFirst()
                                .orElse(-1);
        int day = digits(dayText);
        if (year < 1900 || month < 1 || month > 12 || day < 1 || day > WorkbookDates.daysIn(year, month)) {
            return Double.NaN;
        }
        int serial = dates.serial(year, month, day);
        return dates.holds(serial) ? serial : Double.NaN;
    }

    /** -1 for a word. */
    private static int digits(String part) {
        return Character.isDigit(part.charAt(0)) ? Integer.parseInt(part) : -1;
    }

    private static NotComputed regional(String text) {
        return new NotComputed(
                "it reads " + Words.quote(text) + " as a number or date, which depends on Excel's regional settings");
    }
}
