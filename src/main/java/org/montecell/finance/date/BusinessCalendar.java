package org.montecell.finance.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/** The days on which a market is open. */
@FunctionalInterface
public interface BusinessCalendar {
    BusinessCalendar WEEKDAYS = date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;

    /** Refuses a date outside the years that the calendar knows. */
    boolean isOpen(LocalDate date);

    /** Open on weekdays, but for these. */
    static BusinessCalendar closedOn(Set<LocalDate> holidays) {
        Set<LocalDate> closed = Set.copyOf(holidays);
        return date -> WEEKDAYS.isOpen(date) && !closed.contains(date);
    }

    /** Open where both are. */
    default BusinessCalendar and(BusinessCalendar other) {
        return date -> isOpen(date) && other.isOpen(date);
    }

    /** The business day so many after a date or, if negative, before it. With 0 it is the date itself. */
    default LocalDate shift(LocalDate date, int days) {
        LocalDate day = date;
        for (int left = Math.abs(days); left > 0; left -= isOpen(day) ? 1 : 0) {
            day = day.plusDays(Integer.signum(days));
        }
        return day;
    }
}
