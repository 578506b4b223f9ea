package org.montecell.workbook.formula.builtin;

import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.WorkbookDates;

/**
 * Regular coupon dates, counted from one of them. If that is the end of a month, so are all. Dates are serial numbers.
 *
 * @param frequency coupons a year
 */
record CouponDates(int anchor, int frequency, BondBasis basis, WorkbookDates dates) {
    /** The basis follows the frequency among the arguments. */
    static CouponDates of(Args args, int anchorIndex, int frequencyIndex) {
        int frequency = args.integer(frequencyIndex);
        ErrorSignal.domain(frequency == 1 || frequency == 2 || frequency == 4);
        return new CouponDates(args.date(anchorIndex), frequency, BondBasis.of(args, frequencyIndex + 1), args.dates());
    }

    /** So many periods after the anchor. */
    int date(int periods) {
        return dates.plusMonths(
                anchor, periods * (12 / frequency), dates.day(anchor).isMonthEnd());
    }

    /** That of the last coupon date on or before a day, counted from the anchor. */
    int period(int day) {
        int period = (int) Math.floor((day - anchor) / 365.25 * frequency) + 1;
        while (date(period) > day) {
            period--;
        }
        return period;
    }

    int days(int start, int end) {
        return basis.days(start, end, dates);
    }

    /** The days in the period that starts at {@link #date}. */
    double length(int period) {
        return basis == BondBasis.ACTUAL_ACTUAL
                ? date(period + 1) - date(period)
                : basis.year(anchor, anchor, dates) / frequency;
    }

    /** From the last coupon to a day. */
    int accrued(int day) {
        return days(date(period(day)), day);
    }

    /** From a day to the next coupon. */
    int remaining(int day) {
        int period = period(day);
        return basis == BondBasis.US_30_360
                ? BondBasis.daysBetweenMonthEnds(date(period), date(period + 1), dates) - accrued(day)
                : days(day, date(period + 1));
    }
}
