package org.montecell.catalogue.schema.key;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.finance.date.BusinessCalendar;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.date.Tenor;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.InvalidInputException;

/**
 * Reads times in years, and dates and tenors as times. A sheet works times out, so 0.1 + 0.2 is not quite 0.3, and
 * 0.3 - 0.1 - 0.2 is below 0.
 */
public final class Times {
    /** A serial number before this year is more likely a count of days. */
    private static final int FIRST_YEAR = 1950;

    private Times() {}

    /** The date that a cell gives, unless it is a number of years. With no valuation date, a tenor is that too. */
    public static Optional<LocalDate> date(Input cell, BusinessCalendar calendar) {
        Optional<LocalDate> typed = cell.typedDate();
        if (cell.today().isEmpty()) {
            if (typed.isPresent()
                    || cell.tenor()
                            .filter(tenor -> tenor.unit() == Tenor.Unit.BUSINESS_DAYS)
                            .isPresent()) {
                throw new InvalidInputException(
                        cell.name() + " is " + Words.quote(cell.text())
                                + ", but there is no valuation date to count from. Give the model a date, or a curve as its rate");
            }
            return Optional.empty();
        }
        LocalDate today = cell.today().get();
        Optional<LocalDate> date = typed.or(() -> cell.tenor().map(tenor -> tenor.after(today, 1, calendar)))
                .or(() -> Optional.of(cell)
                        .filter(any -> cell.number() > DateText.MOST_YEARS)
                        .map(Input::date));
        if (date.isPresent()
                && (date.get().getYear() < FIRST_YEAR || ModelTime.of(date.get(), today) > DateText.MOST_YEARS)) {
            throw new InvalidInputException(cell.name() + " is " + cell.text() + ", which as a date is " + date.get()
                    + ", but must be from " + FIRST_YEAR + " to 1,000 years from now");
        }
        return date;
    }

    /** In years from today, and negative for a date that has passed. */
    public static double signed(Input cell) {
        if (cell.grid().cells() == 1
                && cell.today().isEmpty()
                && cell.grid().get(0, 0) instanceof Value.Numeric years) {
            return years.number();
        }
        return date(cell, BusinessCalendar.WEEKDAYS)
                .map(date -> ModelTime.of(date, cell.today().orElseThrow()))
                .or(() -> cell.tenor().map(Tenor::years))
                .orElseGet(cell::number);
    }

    /** Whether it is a date before today. A negative number of years is not: it is a mistake. */
    public static boolean hasPassed(Input cell) {
        return cell.today().isPresent()
                && date(cell, BusinessCalendar.WEEKDAYS)
                        .filter(date -> date.isBefore(cell.today().get()))
                        .isPresent();
    }

    /** In years from today. A date that has passed is refused. */
    public static double of(Input cell) {
        if (hasPassed(cell)) {
            throw new InvalidInputException(cell.name() + " is "
                    + date(cell, BusinessCalendar.WEEKDAYS).orElseThrow() + ", but must not be before the date, "
                    + cell.today().orElseThrow());
        }
        return signed(cell);
    }

    /** Those in a table's first column, from a row on. */
    public static Schedule firstColumn(Input table, int from) {
        Input cells = table.cells();
        return schedule(
                table.name(),
                IntStream.range(from, cells.grid().rows())
                        .mapToDouble(row -> of(cells.at(row, 0)))
                        .toArray());
    }

    /** The length of a period, in years. 6M is half a year. */
    public static double length(Input cell) {
        return cell.tenor().map(Tenor::years).orElseGet(cell::number);
    }

    /** Today, if only rounding puts the time before it. */
    static double notBeforeToday(double time) {
        return time < 0 ? Schedule.snapped(time, 0) : time;
    }

    /** Increasing times, such as a curve's. */
    public static Schedule schedule(String name, double... given) {
        double[] times = given.clone();
        if (times.length > 0) {
            times[0] = notBeforeToday(times[0]);
        }
        return Schedule.of(name, times);
    }

    /** A product's dates, which may start today and end at its expiry. Two dates never become one. */
    static Schedule upTo(String name, double[] given, double expiry) {
        double[] times = given.clone();
        int last = times.length - 1;
        if (last >= 0 && (last == 0 || times[last - 1] < expiry)) {
            times[last] = Schedule.snapped(times[last], expiry);
        }
        if (last >= 0 && times[0] != expiry && (last == 0 || times[1] > 0)) {
            times[0] = Schedule.snapped(times[0], 0);
        }
        return Schedule.of(name, times);
    }
}
