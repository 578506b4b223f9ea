package org.montecell.catalogue.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.montecell.finance.date.Tenor;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Reads dates and tenors as people type them, the same in every locale, and turns dates to and from serial numbers. */
public final class DateText {
    /** A number above this is a date, where a time may be either. */
    public static final double MOST_YEARS = 1000;

    /** Day 0 of the spreadsheets' 1900 system, for every date from March 1900. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private static final int LAST_SERIAL = 2_958_465;
    private static final int MAX_LENGTH = 40;

    private static final String CLOCK = "(?:[ t]\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m|z)?)?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String MONTH_NAME = "(?<month>[a-z]{3,9})\\.?";
    private static final List<Pattern> UNAMBIGUOUS = Stream.of(
                    "(?<year>\\d{4})([-/.])(?<month>\\d{1,2}|[a-z]{3,9})\\2(?<day>\\d{1,2})",
                    "(?<day>\\d{1,2})\\. ?(?<month>\\d{1,2})\\. ?(?<year>\\d{4})",
                    DAY + "[-/. ]{0,2}" + MONTH_NAME + "[-/, ]{0,2}(?<year>\\d{4}|\\d\\d)",
                    MONTH_NAME + "[- ]" + DAY + "[-, ]{1,2}(?<year>\\d{4})")
            .map(shape -> Pattern.compile(shape + CLOCK))
            .toList();
    private static final Pattern EITHER_WAY = Pattern.compile("(\\d{1,2})([-/])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + CLOCK);
    private static final Pattern TENOR = Pattern.compile(
            "([+-]?)(?:(\\d{1,3}) ?y ?(?=\\d+ ?m))?(\\d{1,5}(?:\\.\\d+)?) ?(bd|business days?|d|days?|w|wks?|weeks?|m|mos?|months?|y|yrs?|years?)");

    private DateText() {}

    public static double serial(LocalDate date) {
        return (double) (date.toEpochDay() - EPOCH.toEpochDay());
    }

    /** A serial number's date, without its time of day. A number such as 20271015 is read as that date. */
    public static LocalDate ofSerial(String name, double number) {
        if (number > 19_000_000 && number < 22_000_000 && number == Math.rint(number)) {
            int digits = (int) number;
            return valid(name, Decimals.exact(number), digits / 10_000, digits / 100 % 100, digits % 100);
        }
        Require.that(number > MOST_YEARS && number <= LAST_SERIAL, name, number, "be a date, such as 2027-10-15");
        return EPOCH.plusDays((long) Math.floor(number + 1e-9));
    }

    /** The date, if the text has the shape of one. An impossible or ambiguous one is refused. */
    public static Optional<LocalDate> date(String name, String text) {
        String typed = plain(text);
        for (Pattern shape : UNAMBIGUOUS) {
            Matcher parts = shape.matcher(typed);
            if (parts.matches() && month(parts.group("month")) >= 0) {
                int year = Integer.parseInt(parts.group("year"));
                return Optional.of(valid(
                        name,
                        text,
                        year < 100 ? 2000 + year : year,
                        month(parts.group("month")),
                        Integer.parseInt(parts.group("day"))));
            }
        }
        Matcher parts = EITHER_WAY.matcher(typed);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        if (parts.group(4).length() == 2 || (first != second && first <= 12 && second <= 12)) {
            throw new InvalidInputException(
                    name + " is " + Words.quote(text) + ", which is ambiguous: write it as 2027-10-15 or 15-Oct-2027");
        }
        return Optional.of(
                valid(name, text, Integer.parseInt(parts.group(4)), Math.min(first, second), Math.max(first, second)));
    }

    /** The tenor, if the text is one: 2BD, 1W, 18M, 1Y6M, 1.5Y or 5 years. */
    public static Optional<Tenor> tenor(String text) {
        Matcher parts = TENOR.matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        char unit = parts.group(4).charAt(0);
        double count = Double.parseDouble(parts.group(3)) * (unit == 'y' ? 12 : unit == 'w' ? 7 : 1)
                + (parts.group(2) == null ? 0 : 12 * Integer.parseInt(parts.group(2)));
        Tenor.Unit counted = unit == 'b'
                ? Tenor.Unit.BUSINESS_DAYS
                : unit == 'd' || unit == 'w' ? Tenor.Unit.DAYS : Tenor.Unit.MONTHS;
        return Optional.of(new Tenor((int) (parts.group(1).equals("-") ? -count : count), counted))
                .filter(tenor -> count == Math.rint(count) && Math.abs(tenor.years()) <= MOST_YEARS);
    }

    private static String plain(String text) {
        String typed = Words.strip(text);
        return typed.length() > MAX_LENGTH
                ? ""
                : typed.toLowerCase(Locale.ROOT).replaceAll("\\p{Zs}+", " ").replaceAll("\\p{Pd}", "-");
    }

    /** Its number, or -1 for a word that is no English month. */
    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Arrays.stream(Month.values())
                        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(text))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(-1);
    }

    private static LocalDate valid(String name, String text, int year, int month, int day) {
        try {
            LocalDate date = LocalDate.of(year, month, day);
            Require.that(serial(date) > MOST_YEARS, "the year of " + name, year, "be from 1903");
            return date;
        } catch (DateTimeException impossible) {
            throw new InvalidInputException(name + " is " + Words.quote(text) + ", but there is no such date");
        }
    }
}
