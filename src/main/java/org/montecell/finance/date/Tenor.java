package org.montecell.finance.date;

import java.time.LocalDate;

/** A length of time on the calendar, such as 3M. A week is seven days, and a year twelve months. */
public record Tenor(int count, Tenor.Unit unit) {
    /** What is counted. */
    public enum Unit {
        BUSINESS_DAYS,
        DAYS,
        MONTHS
    }

    public static Tenor months(int count) {
        return new Tenor(count, Unit.MONTHS);
    }

    /** The date so many tenors on, not adjusted. A day that the month lacks becomes its last. */
    public LocalDate after(LocalDate date, int times, BusinessCalendar calendar) {
        return switch (unit) {
            case BUSINESS_DAYS -> calendar.shift(date, count * times);
            case DAYS -> date.plusDays((long) count * times);
            case MONTHS -> date.plusMonths((long) count * times);
        };
    }

    /** Its length where there is no date to count from. A year has 260 weekdays. */
    public double years() {
        return switch (unit) {
            case BUSINESS_DAYS -> count / 260.0;
            case DAYS -> count / 365.0;
            case MONTHS -> count / 12.0;
        };
    }

    @Override
    public String toString() {
        return switch (unit) {
            case BUSINESS_DAYS -> count + "BD";
            case DAYS -> count % 7 == 0 && count != 0 ? count / 7 + "W" : count + "D";
            case MONTHS -> count % 12 == 0 && count != 0 ? count / 12 + "Y" : count + "M";
        };
    }
}
