package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Err;

/** Level payments and compound interest. Money paid out is negative, and a rate is for one period. */
final class AnnuityBuiltins {
    /** Below this, 1 + rate would lose too many of the rate's digits. */
    private static final double SMALL_RATE = 1e-3;

    private AnnuityBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number(
                "FV",
                "nnn[nn]",
                args -> future(args.number(0), args.number(1), args.number(2), args.number(3), early(args, 4)));
        family.number("PV", "nnn[nn]", args -> {
            double owed = future(args.number(0), args.number(1), args.number(2), 0, early(args, 4)) - args.number(3);
            return ExcelArithmetic.divided(owed, growth(args.number(0), args.number(1)));
        });
        family.number(
                "PMT",
                "nnn[nn]",
                args -> payment(args.number(0), args.number(1), args.number(2), args.number(3), early(args, 4)));
        family.number("IPMT", "nnnn[nn]", args -> split(args, true));
        family.number("PPMT", "nnnn[nn]", args -> split(args, false));
        family.number("CUMIPMT", "wwwwww", args -> cumulative(args, true));
        family.number("CUMPRINC", "wwwwww", args -> cumulative(args, false));
        family.number(
                "ISPMT",
                "nnnn",
                args -> args.number(3)
                        * args.number(0)
                        * (ExcelArithmetic.divided(args.number(1), args.number(2)) - 1));
        family.number("NPER", "nnn[nn]", AnnuityBuiltins::periods);
        family.number("RATE", "nnn[nnn]", args -> {
            ErrorSignal.domain(args.number(0) > 0);
            ErrorSignal.require(args.number(5, 0.1) > -1, Err.VALUE);
            double[] flows = {args.number(1), args.number(2), args.number(3)};
            ErrorSignal.domain(ExcelArithmetic.least(flows) < 0 && ExcelArithmetic.greatest(flows) > 0);
            return RateSolver.followingNewton(
                    args.number(5, 0.1),
                    rate -> future(rate, args.number(0), flows[0], flows[1], early(args, 4)) - flows[2]);
        });
        family.number("RRI", "nnn", args -> {
            ErrorSignal.domain(args.number(0) > 0);
            return args.number(1) == args.number(2)
                    ? 0
                    : StrictMath.pow(args.number(2) / args.number(1), 1 / args.number(0)) - 1;
        });
        family.number("PDURATION", "nnn", args -> {
            ErrorSignal.domain(ExcelArithmetic.least(Samples.numbers(args)) > 0);
            return StrictMath.log(args.number(2) / args.number(1)) / StrictMath.log1p(args.number(0));
        });
        family.number(
                "EFFECT",
                "ww",
                args -> StrictMath.expm1(compoundings(args) * StrictMath.log1p(args.number(0) / compoundings(args))));
        family.number(
                "NOMINAL",
                "ww",
                args -> compoundings(args) * StrictMath.expm1(StrictMath.log1p(args.number(0)) / compoundings(args)));
        family.number(
                "FVSCHEDULE",
                "wr",
                args -> Arrays.stream(Samples.strict(args.from(1), args.dates()))
                        .reduce(args.number(0), (value, rate) -> value * (1 + rate)));
        family.number(
                "DOLLARDE", "ww", args -> args.whole(0) + (args.number(0) - args.whole(0)) * decimalsPerFraction(args));
        family.number(
                "DOLLARFR", "ww", args -> args.whole(0) + (args.number(0) - args.whole(0)) / decimalsPerFraction(args));
    }

    /** Whether payments come at the start of each period. */
    private static boolean early(Args args, int index) {
        return args.number(index) != 0;
    }

    private static double growth(double rate, double periods) {
        return Math.abs(rate) < SMALL_RATE
                ? StrictMath.exp(periods * StrictMath.log1p(rate))
                : MathBuiltins.power(1 + rate, periods);
    }

    /** What a payment of 1 in each period has grown to. */
    private static double accumulated(double rate, double periods, boolean early) {
        if (rate == 0) {
            return periods;
        }
        return (early ? 1 + rate : 1)
                * (Math.abs(rate) < SMALL_RATE
                        ? StrictMath.expm1(periods * StrictMath.log1p(rate))
                        : growth(rate, periods) - 1)
                / rate;
    }

    private static double future(double rate, double periods, double payment, double present, boolean early) {
        return -(present * growth(rate, periods) + payment * accumulated(rate, periods, early));
    }

    private static double payment(double rate, double periods, double present, double future, boolean early) {
        ErrorSignal.domain(rate > -1 && periods != 0);
        return present / accumulated(rate, -periods, early) - future / accumulated(rate, periods, early);
    }

    /** The interest in one payment, or else its principal. Neither is found as a difference, which could cancel. */
    private static double part(
            boolean interest,
            double rate,
            double period,
            double periods,
            double present,
            double future,
            boolean early) {
        double payment = payment(rate, periods, present, future, early);
        if (early && period == 1) {
            return interest ? 0 : payment;
        }
        double repaid = (present + future) / accumulated(rate, periods, early);
        return interest
                ? rate * (repaid * accumulated(rate, period - 1, false) - present / (early ? 1 + rate : 1))
                : -repaid * growth(rate, period - 1);
    }

    private static double split(Args args, boolean interest) {
        ErrorSignal.domain(args.number(1) >= 1 && args.number(1) < args.number(2) + 1);
        return part(
                interest,
                args.number(0),
                args.number(1),
                args.number(2),
                args.number(3),
                args.number(4),
                early(args, 5));
    }

    private static double cumulative(Args args, boolean interest) {
        double rate = args.number(0);
        double present = args.number(2);
        double first = Math.ceil(args.number(3));
        int count = (int) (args.whole(4) - first + 1);
        ErrorSignal.domain(rate > 0
                && present > 0
                && args.number(3) >= 1
                && args.number(3) <= args.number(4)
                && args.number(4) <= args.number(1));
        ErrorSignal.domain(args.number(5) == 0 || args.number(5) == 1);
        NotComputed.unless(count <= 1_000_000, "it adds over a million payments");
        return ExcelArithmetic.sum(
                count, i -> part(interest, rate, first + i, args.number(1), present, 0, early(args, 5)));
    }

    private static double periods(Args args) {
        double rate = args.number(0);
        if (rate == 0) {
            return -ExcelArithmetic.divided(args.number(2) + args.number(3), args.number(1));
        }
        ErrorSignal.domain(rate > -1);
        double perpetuity = args.number(1) * (early(args, 4) ? 1 + rate : 1) / rate;
        return StrictMath.log((perpetuity - args.number(3)) / (perpetuity + args.number(2))) / StrictMath.log1p(rate);
    }

    private static double compoundings(Args args) {
        ErrorSignal.domain(args.number(0) > 0 && args.number(1) >= 1);
        return args.whole(1);
    }

    /** In 32nds, 1.02 stands for 1 + 2/32, so its decimals count 100/32 times. */
    private static double decimalsPerFraction(Args args) {
        ErrorSignal.domain(args.number(1) >= 0);
        return ExcelArithmetic.divided(StrictMath.pow(10, Math.ceil(StrictMath.log10(args.whole(1)))), args.whole(1));
    }
}
