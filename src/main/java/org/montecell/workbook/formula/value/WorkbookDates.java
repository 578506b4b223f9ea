package org.montecell.workbook.formula.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;

/** A workbook's date system: how it turns days into serial numbers. */
public enum WorkbookDates {
    /** 1 is 1 January 1900. As in Lotus 1-2-3, 60 is a 29 February 1900 that never was. */
    FROM_1900(0),
    /** 0 is 1 January 1904. */
    FROM_1904(1462);

    /** The serial number of 1 January 1970 in the 1900 system. */
    private static final int UNIX_EPOCH = 25_569;

    private static final int LAST_DAY = 2_958_465;
    private static final int FALSE_LEAP_DAY = 60;

    /** A day as Excel sees it, which may be 0 January or 29 February 1900. Months count from 1. */
    public record Day(int year, int month, int day) {
        public boolean isMonthEnd() {
            return day == daysIn(year, month);
        }

        public boolean isFebruaryEnd() {
            return month == 2 && isMonthEnd();
        }
    }

    private final int offset;

    WorkbookDates(int offset) {
        this.offset = offset;
    }

    public static int daysIn(int year, int month) {
        return year == 1900 && month == 2 ? 29 : YearMonth.of(year, month).lengthOfMonth();
    }

    /** What to add to a serial number to get that of the same day in the 1900 system. */
    public int offset() {
        return offset;
    }

    /** Whether it lies between the system's start and the end of 9999. */
    public boolean holds(double serial) {
        return serial >= 0 && serial < LAST_DAY + 1 - offset;
    }

    /** The whole day of a serial number, or #NUM!. */
    public int whole(double serial) {
        ErrorSignal.domain(holds(serial));
        return (int) serial;
    }

    public Day day(int serial) {
        int days = serial + offset;
        if (days == 0 || days == FALSE_LEAP_DAY) {
            return days == 0 ? new Day(1900, 1, 0) : new Day(1900, 2, 29);
        }
        LocalDate date = LocalDate.ofEpochDay((long) days - UNIX_EPOCH + (days < FALSE_LEAP_DAY ? 1 : 0));
        return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** Months and days beyond their range carry over. The result may lie outside the system. */
    public int serial(int year, int month, int day) {
        int first = (int) LocalDate.of(year, 1, 1).plusMonths(month - 1L).toEpochDay() + UNIX_EPOCH;
        return first - (first <= FALSE_LEAP_DAY ? 1 : 0) + day - 1 - offset;
    }

    public double serial(LocalDateTime time) {
        return serial(time.getYear(), time.getMonthValue(), time.getDayOfMonth())
                + time.toLocalTime().toNanoOfDay() / 86_400e9;
    }

    /** The same day so many months on, or that month's last if it is shorter or {@code monthEnd} is set. */
    public int plusMonths(int serial, int months, boolean monthEnd) {
        Day from = day(serial);
        YearMonth to = YearMonth.of(from.year, from.month).plusMonths(months);
        int length = daysIn(to.getYear(), to.getMonthValue());
        return serial(to.getYear(), to.getMonthValue(), monthEnd ? length : Math.min(from.day, length));
    }

    /** 0 for Monday, to 6 for Sunday. */
    public int weekday(int serial) {
        return Math.floorMod(serial + offset + 5, 7);
    }
}
