package org.montecell.workbook.formula.builtin;

import java.util.function.DoubleUnaryOperator;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;

/** Bonds whose first or last period is irregular. Such a period is measured in the regular ones that it overlaps. */
final class OddBondBuiltins {
    private OddBondBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("ODDFPRICE", "wwwwwwww[w]", args -> oddFirst(args).applyAsDouble(BondBuiltins.priced(args, 5)));
        family.number("ODDFYIELD", "wwwwwwww[w]", args -> {
            DoubleUnaryOperator price = oddFirst(args);
            double paid = ContinuousBuiltins.positive(args, 5);
            double frequency = args.whole(7);
            return frequency
                    * RateSolver.from(
                            args.number(4) / frequency,
                            "ODDFYIELD",
                            rate -> price.applyAsDouble(rate * frequency) - paid);
        });
        family.number("ODDLPRICE", "wwwwwww[w]", args -> oddLast(args, true));
        family.number("ODDLYIELD", "wwwwwww[w]", args -> oddLast(args, false));
    }

    /** The price as a function of the yield. */
    private static DoubleUnaryOperator oddFirst(Args args) {
        int settlement = args.date(0);
        int issue = args.date(2);
        int first = args.date(3);
        ErrorSignal.domain(issue < settlement
                && settlement < first
                && first < args.date(1)
                && args.number(4) >= 0
                && args.number(6) > 0);
        CouponDates regular = CouponDates.of(args, 1, 7);
        ErrorSignal.domain(regular.date(regular.period(first)) == first);
        CouponDates quasi = CouponDates.of(args, 3, 7);
        int later = -regular.period(first);
        double coupon = 100 * args.number(4) / quasi.frequency();
        double odd = 0;
        double accrued = 0;
        for (int period = quasi.period(issue); period < 0; period++) {
            int start = Math.max(issue, quasi.date(period));
            odd += period == quasi.period(issue) ? quasi.days(start, quasi.date(period + 1)) / quasi.length(period) : 1;
            accrued +=
                    Math.max(0, quasi.days(start, Math.min(settlement, quasi.date(period + 1)))) / quasi.length(period);
        }
        int current = quasi.period(settlement);
        boolean counted = quasi.period(issue) == -1 || !quasi.basis().isThirty();
        double wait = -current
                - 1
                + (counted
                        ? quasi.days(settlement, quasi.date(current + 1)) / quasi.length(current)
                        : 1 - quasi.accrued(settlement) / quasi.length(current));
        double firstCoupon = coupon * odd;
        double interest = coupon * accrued;
        return annualYield -> ExcelArithmetic.sum(
                        later + 1,
                        i -> ((i == 0 ? firstCoupon : coupon) + (i == later ? args.number(6) : 0))
                                / StrictMath.pow(1 + annualYield / quasi.frequency(), wait + i))
                - interest;
    }

    /** The last period earns simple interest. */
    private static double oddLast(Args args, boolean price) {
        int settlement = args.date(0);
        int maturity = args.date(1);
        ErrorSignal.domain(
                args.date(2) < settlement && settlement < maturity && args.number(3) >= 0 && args.number(5) > 0);
        CouponDates quasi = CouponDates.of(args, 2, 6);
        NotComputed.unless(
                args.dates().day(args.date(2)).day() < 28,
                "its odd period starts after the 27th of a month, where Excel's rule is not documented");
        double odd = 0;
        double accrued = 0;
        double wait = 0;
        for (int period = 0; quasi.date(period) < maturity; period++) {
            int start = quasi.date(period);
            int end = Math.min(maturity, quasi.date(period + 1));
            double length = quasi.days(start, quasi.date(period + 1));
            odd += (quasi.basis() == BondBasis.US_30_360
                            ? BondBasis.daysBetweenMonthEnds(start, end, args.dates())
                            : quasi.days(start, end))
                    / length;
            accrued += Math.max(0, quasi.days(start, Math.min(settlement, end))) / length;
            wait += Math.max(0, quasi.days(Math.max(settlement, start), end)) / length;
        }
        double coupon = 100 * args.number(3) / quasi.frequency();
        double last = args.number(5) + coupon * odd;
        return price
                ? last / (1 + wait * BondBuiltins.priced(args, 4) / quasi.frequency()) - coupon * accrued
                : (last / (ContinuousBuiltins.positive(args, 4) + coupon * accrued) - 1)
                        * ExcelArithmetic.divided(quasi.frequency(), wait);
    }
}
