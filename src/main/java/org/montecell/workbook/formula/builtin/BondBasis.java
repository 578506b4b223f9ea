package org.montecell.workbook.formula.builtin;

import java.time.Year;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.WorkbookDates;
import org.montecell.workbook.formula.value.WorkbookDates.Day;

/** Excel's five day-count bases, in the order of their codes. Dates are serial numbers. */
enum BondBasis {
    US_30_360,
    ACTUAL_ACTUAL,
    ACTUAL_360,
    ACTUAL_365,
    EUROPEAN_30_360;

    static BondBasis of(Args args, int index) {
        ErrorSignal.domain(args.number(index) >= 0 && args.number(index) < values().length);
        return values()[args.integer(index)];
    }

    boolean isThirty() {
        return this == US_30_360 || this == EUROPEAN_30_360;
    }

    int days(int start, int end, WorkbookDates dates) {
        if (!isThirty()) {
            return end - start;
        }
        Day from = dates.day(start);
        Day to = dates.day(end);
        if (this == EUROPEAN_30_360) {
            return thirty(from, Math.min(30, from.day()), to, Math.min(30, to.day()));
        }
        // The 31st is tested against the start as it was, before the end of February became the 30th.
        boolean cut = (to.day() == 31 && from.day() >= 30) || (from.isFebruaryEnd() && to.isFebruaryEnd());
        return thirty(from, from.isFebruaryEnd() ? 30 : Math.min(30, from.day()), to, cut ? 30 : to.day());
    }

    /** 30/360 with the end of any month, at either date, as its 30th. */
    static int daysBetweenMonthEnds(int start, int end, WorkbookDates dates) {
        Day from = dates.day(start);
        Day to = dates.day(end);
        return thirty(from, from.isMonthEnd() ? 30 : from.day(), to, to.isMonthEnd() ? 30 : to.day());
    }

    static int thirty(Day from, int fromDay, Day to, int toDay) {
        return 360 * (to.year() - from.year()) + 30 * (to.month() - from.month()) + toDay - fromDay;
    }

    /** The days in a year, for a span. Actual/actual is Excel's own rule, and neither ISDA's nor ICMA's. */
    double year(int start, int end, WorkbookDates dates) {
        if (this != ACTUAL_ACTUAL) {
            return this == ACTUAL_365 ? 365 : 360;
        }
        Day from = dates.day(start);
        Day to = dates.day(end);
        if (from.year() == to.year()) {
            return Year.isLeap(from.year()) ? 366 : 365;
        }
        if (to.year() == from.year() + 1 && 100 * to.month() + to.day() <= 100 * from.month() + from.day()) {
            boolean leapDay = (Year.isLeap(from.year()) && from.month() <= 2)
                    || (Year.isLeap(to.year()) && 100 * to.month() + to.day() >= 229);
            return leapDay ? 366 : 365;
        }
        return IntStream.rangeClosed(from.year(), to.year())
                .map(year -> Year.of(year).length())
                .average()
                .orElseThrow();
    }

    /** YEARFRAC, for a start that is not after the end. */
    double years(int start, int end, WorkbookDates dates) {
        return days(start, end, dates) / year(start, end, dates);
    }
}
