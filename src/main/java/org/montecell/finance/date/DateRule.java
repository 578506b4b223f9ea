package org.montecell.finance.date;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * How the dates between a start and an end are laid out.
 *
 * @param endOfMonth whether counting in months from a month's last day, or last business day, gives month ends
 */
public record DateRule(BusinessCalendar calendar, Roll roll, boolean endOfMonth, DateRule.Stub stub) {
    /** Where an odd period goes. With one at the front, dates count back from the end. */
    public enum Stub {
        SHORT_FRONT,
        LONG_FRONT,
        SHORT_BACK,
        LONG_BACK
    }

    public LocalDate adjust(LocalDate date) {
        return roll.adjust(date, calendar);
    }

    /** So many tenors on, not adjusted. */
    public LocalDate after(LocalDate date, Tenor tenor, int times) {
        LocalDate moved = tenor.after(date, times, calendar);
        boolean atMonthEnd = endOfMonth
                && tenor.unit() == Tenor.Unit.MONTHS
                && (roll == Roll.NONE ? date.plusDays(1) : calendar.shift(date, 1)).getMonth() != date.getMonth();
        return atMonthEnd ? moved.with(TemporalAdjusters.lastDayOfMonth()) : moved;
    }

    /** The adjusted dates, both ends included. Two that adjust to the same day are one. */
    public List<LocalDate> dates(LocalDate start, LocalDate end, Tenor period) {
        if (!end.isAfter(start) || period.count() <= 0) {
            throw new InvalidInputException(
                    period.count() <= 0
                            ? "the period is " + period + ", but must be positive"
                            : "the end, " + end + ", must be after the start, " + start);
        }
        boolean backwards = stub == Stub.SHORT_FRONT || stub == Stub.LONG_FRONT;
        LocalDate far = backwards ? start : end;
        int direction = backwards ? -1 : 1;
        List<LocalDate> dates = new ArrayList<>();
        LocalDate next = backwards ? end : start;
        while (next.compareTo(far) * direction < 0) {
            dates.add(next);
            Require.that(
                    dates.size() <= Schedule.MAX_DATES,
                    "the number of dates",
                    dates.size(),
                    "be within the limit of 100,000");
            next = period.unit() == Tenor.Unit.MONTHS
                    ? after(dates.get(0), period, direction * dates.size())
                    : after(next, period, direction);
        }
        boolean odd = !next.equals(far) && !adjust(dates.get(dates.size() - 1)).equals(adjust(far));
        if (odd && dates.size() > 1 && (stub == Stub.LONG_FRONT || stub == Stub.LONG_BACK)) {
            dates.remove(dates.size() - 1);
        }
        dates.add(far);
        return dates.stream().map(this::adjust).sorted().distinct().toList();
    }
}
