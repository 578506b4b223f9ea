package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.Coercion;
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
        family.number("SUM", "r(r)", args -> total(Samples.numbers(args)));
        family.number("SUMSQ", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            return MatrixBuiltins.dot(numbers, numbers);
        });
        family.number(
                "PRODUCT",
                "r(r)",
                args -> product(Samples.numbers(
                        args.from(0).stream()
                                .filter(operand -> operand != Empty.OMITTED)
                                .toList(),
                        args.dates())));
        family.number("AVERAGE", "r(r)", args -> mean(Samples.numbers(args)));
        family.number("AVERAGEA", "r(r)", args -> mean(Samples.values(args)));
        family.number("MIN", "r(r)", args -> least(Samples.numbers(args)));
        family.number("MINA", "r(r)", args -> least(Samples.values(args)));
        family.number("MAX", "r(r)", args -> greatest(Samples.numbers(args)));
        family.number("MAXA", "r(r)", args -> greatest(Samples.values(args)));
        family.number(
                "COUNT",
                "r(r)",
                args -> count(
                        args,
                        (operand, value) ->
                                value instanceof Num || (operand instanceof Scalar && isNumeric(value, args.dates()))));
        family.number("COUNTA", "r(r)", args -> count(args, (operand, value) -> true));
    }

    /** In order and with no compensation, as Excel adds. */
    static double sum(int terms, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < terms; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** What SUM gives. */
    static double total(double[] numbers) {
        return numbers.length == 0
                ? 0
                : Coercion.finalSum(sum(numbers.length - 1, i -> numbers[i]), numbers[numbers.length - 1]);
    }

    static double mean(double[] numbers) {
        return MathBuiltins.divided(total(numbers), numbers.length);
    }

    static double product(double[] numbers) {
        return Arrays.stream(numbers).reduce((a, b) -> a * b).orElse(0);
    }

    static double least(double[] numbers) {
        return Arrays.stream(numbers).min().orElse(0);
    }

    static double greatest(double[] numbers) {
        return Arrays.stream(numbers).max().orElse(0);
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
