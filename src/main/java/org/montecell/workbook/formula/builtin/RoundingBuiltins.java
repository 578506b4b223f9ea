package org.montecell.workbook.formula.builtin;

import java.math.RoundingMode;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Err;

/** Rounding. Excel rounds the 15 digits that it shows, so 2.675 goes up although its double lies below. */
final class RoundingBuiltins {
    private static final int MAX_PLACES = 330;

    private RoundingBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("ROUND", "nn", args -> rounded(args.number(0), args.integer(1), RoundingMode.HALF_UP));
        family.number("ROUNDUP", "nn", args -> rounded(args.number(0), args.integer(1), RoundingMode.UP));
        family.number("ROUNDDOWN", "nn", args -> rounded(args.number(0), args.integer(1), RoundingMode.DOWN));
        family.number("TRUNC", "n[n]", args -> rounded(args.number(0), args.integer(1), RoundingMode.DOWN));
        family.unary("INT", x -> rounded(x, 0, RoundingMode.FLOOR));
        family.unary("EVEN", x -> Math.copySign(2 * Math.ceil(Math.abs(x) / 2), x));
        family.unary("ODD", x -> (x < 0 ? -1 : 1) * (2 * Math.ceil((Math.abs(x) + 1) / 2) - 1));
        family.number("MROUND", "ww", args -> {
            ErrorSignal.domain(args.number(0) * args.number(1) >= 0);
            // The quotient is rounded as it is: Microsoft documents that MROUND(6.05,0.1) is 6.0, and of 7.05 it is
            // 7.1.
            return args.number(1) == 0 ? 0 : Math.floor(args.number(0) / args.number(1) + 0.5) * args.number(1);
        });
        family.number("CEILING", "nn", args -> legacy(args, RoundingMode.CEILING));
        family.number("FLOOR", "nn", args -> {
            ErrorSignal.require(args.number(1) != 0 || args.number(0) == 0, Err.DIV0);
            return legacy(args, RoundingMode.FLOOR);
        });
        family.number(
                "CEILING.MATH",
                "n[nn]",
                args -> multiple(
                        args.number(0),
                        Math.abs(args.number(1, 1)),
                        args.number(2) == 0 ? RoundingMode.CEILING : RoundingMode.UP));
        family.number(
                "FLOOR.MATH",
                "n[nn]",
                args -> multiple(
                        args.number(0),
                        Math.abs(args.number(1, 1)),
                        args.number(2) == 0 ? RoundingMode.FLOOR : RoundingMode.DOWN));
        family.number(
                "CEILING.PRECISE ISO.CEILING",
                "n[n]",
                args -> multiple(args.number(0), Math.abs(args.number(1, 1)), RoundingMode.CEILING));
        family.number(
                "FLOOR.PRECISE",
                "n[n]",
                args -> multiple(args.number(0), Math.abs(args.number(1, 1)), RoundingMode.FLOOR));
    }

    static double rounded(double number, int places, RoundingMode mode) {
        if (!Double.isFinite(number) || (places >= 0 && number == Math.rint(number))) {
            return number;
        }
        return Coercion.shown(number)
                .setScale(Math.max(-MAX_PLACES, Math.min(MAX_PLACES, places)), mode)
                .doubleValue();
    }

    private static double legacy(Args args, RoundingMode mode) {
        ErrorSignal.domain(args.number(0) <= 0 || args.number(1) >= 0);
        return multiple(args.number(0), args.number(1), mode);
    }

    private static double multiple(double number, double step, RoundingMode mode) {
        return step == 0 ? 0 : rounded(number / step, 0, mode) * step;
    }
}
