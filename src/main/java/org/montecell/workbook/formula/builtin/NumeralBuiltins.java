package org.montecell.workbook.formula.builtin;

import java.math.BigInteger;
import java.util.Locale;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.functions.Roman;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Err;

/** Whole numbers in other bases, and in Roman numerals. */
final class NumeralBuiltins {
    private static final int MAX_LENGTH = 255;
    private static final String LETTERS = "IVXLCDM";
    private static final int[] WORTH = {1, 5, 10, 50, 100, 500, 1000};

    private NumeralBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.text("BASE", "nn[n]", args -> {
            int length = args.integer(2);
            ErrorSignal.domain(
                    args.number(0) >= 0 && args.number(0) <= 0x1p53 && args.number(2) >= 0 && length <= MAX_LENGTH);
            String digits = Long.toString((long) args.number(0), radix(args)).toUpperCase(Locale.ROOT);
            return "0".repeat(Math.max(0, length - digits.length())) + digits;
        });
        family.number("DECIMAL", "vn", args -> {
            int radix = radix(args);
            String digits = args.text(0).strip();
            ErrorSignal.require(digits.length() <= MAX_LENGTH, Err.VALUE);
            ErrorSignal.domain(digits.chars().allMatch(digit -> digit < 128 && Character.digit(digit, radix) >= 0));
            return new BigInteger("0" + digits, radix).doubleValue();
        });
        family.text("ROMAN", "n[v]", args -> {
            int form = args.scalar(1) == Bool.FALSE ? 4 : args.scalar(1) == Bool.TRUE ? 0 : args.integer(1);
            ErrorSignal.require(args.number(0) >= 0, Err.VALUE);
            if (new Roman().evaluate(0, 0, new NumberEval(args.integer(0)), new NumberEval(form))
                    instanceof StringEval numeral) {
                return numeral.getStringValue();
            }
            throw new ErrorSignal(Err.VALUE);
        });
        family.number("ARABIC", "v", args -> arabic(args.text(0).strip().toUpperCase(Locale.ROOT)));
    }

    private static int radix(Args args) {
        ErrorSignal.domain(args.integer(1) >= 2 && args.integer(1) <= 36);
        return args.integer(1);
    }

    /** A letter is subtracted if a larger one follows it. */
    private static double arabic(String numeral) {
        ErrorSignal.require(numeral.length() <= MAX_LENGTH && numeral.matches("-?[IVXLCDM]*"), Err.VALUE);
        boolean negative = numeral.startsWith("-");
        int total = 0;
        int largest = 0;
        for (int i = numeral.length() - 1; i >= (negative ? 1 : 0); i--) {
            int worth = WORTH[LETTERS.indexOf(numeral.charAt(i))];
            total += worth < largest ? -worth : worth;
            largest = Math.max(largest, worth);
        }
        return negative ? -total : total;
    }
}
