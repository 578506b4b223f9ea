package org.montecell.workbook.formula.builtin;

import java.util.function.ToDoubleBiFunction;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;

/** Bonds with regular coupons. Prices are clean, and for a face value of 100. */
final class BondBuiltins {
    /**
     * What is left of a bond at settlement.
     *
     * @param accrued the fraction of the present period that has passed
     * @param coupon the amount of each
     */
    private record Remainder(int coupons, double accrued, double coupon, double redemption, int frequency) {
        static Remainder of(Args args, int frequencyIndex, double redemption) {
            CouponDates schedule = schedule(args, frequencyIndex);
            int period = schedule.period(args.date(0));
            ErrorSignal.domain(args.number(2) >= 0 && redemption > 0);
            return new Remainder(
                    -period,
                    schedule.accrued(args.date(0)) / schedule.length(period),
                    100 * args.number(2) / schedule.frequency(),
                    redemption,
                    schedule.frequency());
        }

        /** The present values of the payments, each times its time in periods to a power. */
        double moment(double annualYield, int power) {
            return ExcelArithmetic.sum(coupons, i -> {
                double time = i + 1 - accrued;
                return (power == 0 ? 1 : time)
                        * (coupon + (i == coupons - 1 ? redemption : 0))
                        / StrictMath.pow(1 + annualYield / frequency, time);
            });
        }

        /** The last period earns simple interest. */
        double price(double annualYield) {
            return (coupons == 1
                            ? (redemption + coupon) / (1 + (1 - accrued) * annualYield / frequency)
                            : moment(annualYield, 0))
                    - coupon * accrued;
        }
    }

    private BondBuiltins() {}

    static void addTo(BuiltinFamily family) {
        addCoupon(family, "COUPDAYBS", CouponDates::accrued);
        addCoupon(family, "COUPDAYSNC", CouponDates::remaining);
        addCoupon(family, "COUPDAYS", (schedule, day) -> schedule.length(schedule.period(day)));
        addCoupon(family, "COUPNCD", (schedule, day) -> schedule.date(schedule.period(day) + 1));
        addCoupon(family, "COUPPCD", (schedule, day) -> Math.max(0, schedule.date(schedule.period(day))));
        addCoupon(family, "COUPNUM", (schedule, day) -> -schedule.period(day));
        family.number(
                "PRICE",
                "wwwwww[w]",
                args -> Remainder.of(args, 5, args.number(4)).price(priced(args, 3)));
        family.number("YIELD", "wwwwww[w]", BondBuiltins::yieldToMaturity);
        family.number("DURATION", "wwwww[w]", BondBuiltins::duration);
        family.number("MDURATION", "wwwww[w]", args -> duration(args) / (1 + args.number(3) / args.whole(4)));
        family.number("ACCRINT", "wwwwww[wv]", BondBuiltins::accruedInterest);
    }

    private static void addCoupon(
            BuiltinFamily family, String name, ToDoubleBiFunction<CouponDates, Integer> atSettlement) {
        family.number(name, "www[w]", args -> atSettlement.applyAsDouble(schedule(args, 2), args.date(0)));
    }

    private static CouponDates schedule(Args args, int frequencyIndex) {
        ErrorSignal.domain(args.date(0) < args.date(1));
        return CouponDates.of(args, 1, frequencyIndex);
    }

    /** A yield to price at. */
    static double priced(Args args, int index) {
        NotComputed.unless(
                args.number(index) >= 0,
                "it prices a bond at a negative yield, which only some versions of Excel allow");
        return args.number(index);
    }

    private static double yieldToMaturity(Args args) {
        Remainder bond = Remainder.of(args, 5, args.number(4));
        double price = ContinuousBuiltins.positive(args, 3);
        if (bond.coupons() > 1) {
            return bond.frequency()
                    * RateSolver.from(
                            args.number(2) / bond.frequency(),
                            "YIELD",
                            rate -> bond.price(rate * bond.frequency()) - price);
        }
        // In the last period Excel counts actual days under each of the three actual bases.
        CouponDates schedule = schedule(args, 5);
        double length = schedule.basis().isThirty() ? schedule.length(-1) : schedule.date(0) - schedule.date(-1);
        double paid = price + bond.coupon() * schedule.accrued(args.date(0)) / length;
        return ExcelArithmetic.divided(
                ((bond.redemption() + bond.coupon()) / paid - 1) * bond.frequency() * length,
                schedule.days(args.date(0), args.date(1)));
    }

    /** Macaulay's, in years. */
    private static double duration(Args args) {
        Remainder bond = Remainder.of(args, 4, 100);
        return bond.moment(priced(args, 3), 1) / bond.moment(args.number(3), 0) / bond.frequency();
    }

    /** Periods are counted from the first coupon. The last argument, if FALSE, leaves out the whole ones before it. */
    private static double accruedInterest(Args args) {
        int issue = args.date(0);
        int settlement = args.date(2);
        ErrorSignal.domain(issue < settlement && args.number(3) > 0 && args.number(4) > 0);
        CouponDates schedule = CouponDates.of(args, 1, 5);
        boolean fromIssue = args.truth(7, true);
        int latest = settlement > schedule.anchor() && fromIssue ? schedule.period(settlement - 1) : -1;
        double periods = schedule.days(Math.max(issue, schedule.date(latest)), settlement) / schedule.length(-1);
        for (int period = latest - 1; schedule.date(period + 1) > issue; period--) {
            if (issue <= schedule.date(period)) {
                periods += fromIssue ? 1 : 0;
            } else {
                periods += schedule.days(issue, schedule.date(period + 1)) / schedule.length(period);
            }
        }
        return args.number(4) * args.number(3) / schedule.frequency() * periods;
    }
}
