package org.montecell.finance.date;

import java.time.LocalDate;
import java.util.List;

/**
 * How a swap on an index is laid out.
 *
 * @param spotLag business days from a trade, a fixing or a notice to the start of its period
 * @param paymentLag business days from the end of a period to its payment
 * @param isOvernight whether the floating rate is compounded daily over each period, and not fixed before it
 */
public record SwapConventions(
        DateRule rule,
        int spotLag,
        int paymentLag,
        SwapConventions.Terms floating,
        SwapConventions.Terms fixed,
        boolean isOvernight) {
    /** One leg's length of period, and its day count. */
    public record Terms(Tenor tenor, DayCounter dayCount) {}

    public BusinessCalendar calendar() {
        return rule.calendar();
    }

    /** When a swap that is traded on a date starts. */
    public LocalDate spot(LocalDate traded) {
        return calendar().shift(Roll.FOLLOWING.adjust(traded, calendar()), spotLag);
    }

    /** When the rate for a period is fixed, or notice is given to enter it. */
    public LocalDate notice(LocalDate start) {
        return calendar().shift(start, -spotLag);
    }

    public LocalDate payment(LocalDate end) {
        return calendar().shift(end, paymentLag);
    }

    /**
     * A leg's adjusted dates. A maturity that is itself the adjusted end of whole periods, as term sheets often print it,
     * leaves no stub of a day or two.
     */
    public List<LocalDate> dates(LocalDate start, LocalDate maturity, Tenor tenor) {
        int whole = (int) Math.rint(ModelTime.of(maturity, start) / tenor.years());
        LocalDate regular = whole > 0 && tenor.unit() == Tenor.Unit.MONTHS ? rule.after(start, tenor, whole) : maturity;
        return rule.dates(start, rule.adjust(regular).equals(maturity) ? regular : maturity, tenor);
    }
}
