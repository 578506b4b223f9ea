package org.montecell.workbook.formula.builtin;

import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;

/** Securities with one payment: discount paper, Treasury bills, and those that pay their interest at maturity. */
final class DiscountBuiltins {
    /** The longest bill whose bond-equivalent yield has no compounding. */
    private static final int HALF_YEAR_DAYS = 182;

    private DiscountBuiltins() {}

    static void addTo(BuiltinFamily family) {
        addSimple(family, "DISC", (price, redemption, years) -> ExcelArithmetic.divided(1 - price / redemption, years));
        addSimple(
                family,
                "INTRATE YIELDDISC",
                (price, redemption, years) -> ExcelArithmetic.divided(redemption / price - 1, years));
        addSimple(family, "PRICEDISC", (discount, redemption, years) -> redemption * (1 - discount * years));
        addSimple(family, "ACCRINTM", (rate, par, years) -> par * rate * years);
        addSimple(family, "RECEIVED", (invested, discount, years) -> {
            ErrorSignal.domain(discount * years < 1);
            return invested / (1 - discount * years);
        });
        family.number("PRICEMAT", "wwwww[w]", args -> atMaturity(args, true));
        family.number("YIELDMAT", "wwwww[w]", args -> atMaturity(args, false));
        family.number("TBILLPRICE", "www", args -> 100 * billPrice(args));
        family.number(
                "TBILLYIELD", "www", args -> (100 / ContinuousBuiltins.positive(args, 2) - 1) * 360 / billDays(args));
        family.number("TBILLEQ", "www", args -> {
            double gain = 1 / billPrice(args) - 1;
            int days = billDays(args);
            double years = days / (days == 366 ? 366.0 : 365.0);
            // Beyond half a year, the US Treasury's quadratic allows for one coupon.
            return days <= HALF_YEAR_DAYS
                    ? gain / years
                    : (Math.sqrt(years * years + (2 * years - 1) * gain) - years) / (years - 0.5);
        });
    }

    /** A formula of two positive amounts, and the years between two dates. */
    private interface Simple {
        double of(double first, double second, double years);
    }

    private static void addSimple(BuiltinFamily family, String names, Simple formula) {
        family.number(names, "wwww[w]", args -> {
            ErrorSignal.domain(args.date(0) < args.date(1));
            return formula.of(
                    ContinuousBuiltins.positive(args, 2),
                    ContinuousBuiltins.positive(args, 3),
                    BondBasis.of(args, 4).years(args.date(0), args.date(1), args.dates()));
        });
    }

    /** The length of a year is that from issue to settlement. */
    private static double atMaturity(Args args, boolean price) {
        int settlement = args.date(0);
        int issue = args.date(2);
        ErrorSignal.domain(issue < settlement && settlement < args.date(1));
        BondBasis basis = BondBasis.of(args, 5);
        double year = basis.year(issue, settlement, args.dates());
        double life = basis.days(issue, args.date(1), args.dates()) / year;
        double passed = basis.days(issue, settlement, args.dates()) / year;
        double coupon = 100 * ContinuousBuiltins.nonNegative(args, 3);
        return price
                ? (100 + life * coupon) / (1 + (life - passed) * BondBuiltins.priced(args, 4)) - passed * coupon
                : ExcelArithmetic.divided(
                        (100 + life * coupon) / (ContinuousBuiltins.positive(args, 4) + passed * coupon) - 1,
                        life - passed);
    }

    /** As a fraction of the face value. */
    private static double billPrice(Args args) {
        double price = 1 - ContinuousBuiltins.positive(args, 2) * billDays(args) / 360;
        ErrorSignal.domain(price > 0);
        return price;
    }

    private static int billDays(Args args) {
        ErrorSignal.domain(
                args.date(0) < args.date(1) && args.date(1) <= args.dates().plusMonths(args.date(0), 12, false));
        return args.date(1) - args.date(0);
    }
}
