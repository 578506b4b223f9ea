package org.montecell.workbook.formula.builtin;

import java.math.RoundingMode;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;

/** Depreciation. The first three arguments are the cost, the salvage value and the life in periods. */
final class DepreciationBuiltins {
    private DepreciationBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("SLN", "nnn", args -> ExcelArithmetic.divided(args.number(0) - args.number(1), args.number(2)));
        family.number("SYD", "nnnn", args -> {
            double life = args.number(2);
            ErrorSignal.domain(args.number(1) >= 0 && args.number(3) > 0 && args.number(3) <= life);
            return (args.number(0) - args.number(1)) * (life - args.number(3) + 1) * 2 / (life * (life + 1));
        });
        family.number("DDB", "nnnn[n]", args -> {
            double factor = args.listed(4, 2);
            ErrorSignal.domain(args.number(0) >= 0
                    && args.number(1) >= 0
                    && args.number(3) > 0
                    && args.number(3) <= args.number(2)
                    && factor > 0);
            double rate = Math.min(1, factor / args.number(2));
            double book = args.number(0) * StrictMath.pow(1 - rate, Math.max(0, args.number(3) - 1));
            return Math.max(0, Math.min(book * rate, book - args.number(1)));
        });
        family.number("DB", "nnnn[n]", DepreciationBuiltins::fixedDeclining);
    }

    /** The rate is rounded to three places, and the first and last years are partial. */
    private static double fixedDeclining(Args args) {
        double cost = args.number(0);
        double life = args.number(2);
        double months = Math.floor(args.listed(4, 12));
        double period = args.whole(3);
        ErrorSignal.domain(
                cost >= 0 && args.number(1) >= 0 && life > 0 && args.number(3) > 0 && months >= 1 && months <= 12);
        ErrorSignal.domain(args.number(3) <= life + (months < 12 ? 1 : 0));
        if (cost == 0) {
            return 0;
        }
        double rate =
                RoundingBuiltins.rounded(1 - StrictMath.pow(args.number(1) / cost, 1 / life), 3, RoundingMode.HALF_UP);
        double first = cost * rate * months / 12;
        return period <= 1
                ? first
                : (cost - first)
                        * StrictMath.pow(1 - rate, period - 2)
                        * rate
                        * (period > life ? (12 - months) / 12 : 1);
    }
}
