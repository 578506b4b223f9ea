package org.montecell.workbook.formula.builtin;

import java.util.function.BiPredicate;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.TypedText;
import org.montecell.workbook.formula.value.WorkbookDates;

/** Sums, counts and extremes. */
final class TotalBuiltins {
    private TotalBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("SUM", "r(r)", args -> ExcelArithmetic.total(Samples.numbers(args)));
        family.number("SUMSQ", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            return ExcelArithmetic.dot(numbers, numbers);
        });
        family.number(
                "PRODUCT",
                "r(r)",
                args -> ExcelArithmetic.product(Samples.numbers(
                        args.from(0).stream()
                                .filter(operand -> operand != Empty.OMITTED)
                                .toList(),
                        args.dates())));
        family.number("AVERAGE", "r(r)", args -> ExcelArithmetic.mean(Samples.numbers(args)));
        family.number("AVERAGEA", "r(r)", args -> ExcelArithmetic.mean(Samples.values(args)));
        family.number("MIN", "r(r)", args -> ExcelArithmetic.least(Samples.numbers(args)));
        family.number("MINA", "r(r)", args -> ExcelArithmetic.least(Samples.values(args)));
        family.number("MAX", "r(r)", args -> ExcelArithmetic.greatest(Samples.numbers(args)));
        family.number("MAXA", "r(r)", args -> ExcelArithmetic.greatest(Samples.values(args)));
        family.number(
                "COUNT",
                "r(r)",
                args -> count(
                        args,
                        (operand, value) ->
                                value instanceof Num || (operand instanceof Scalar && isNumeric(value, args.dates()))));
        family.number("COUNTA", "r(r)", args -> count(args, (operand, value) -> true));
    }

    private static boolean isNumeric(Scalar value, WorkbookDates dates) {
        return value instanceof Text text
                ? TypedText.number(text.value(), dates).isPresent()
                : !(value instanceof Err);
    }

    private static double count(Args args, BiPredicate<Operand, Scalar> counts) {
        long[] count = {0};
        for (Operand operand : args.from(0)) {
            Samples.forEach(operand, value -> count[0] += counts.test(operand, value) ? 1 : 0);
        }
        return (double) count[0];
    }
}
