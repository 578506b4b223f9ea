package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Err;

/** The arithmetic that the families share, done as Excel does it. An extreme or a product of no numbers is 0. */
final class ExcelArithmetic {
    private ExcelArithmetic() {}

    /** Signals #DIV/0!. */
    static double divided(double top, double bottom) {
        ErrorSignal.require(bottom != 0, Err.DIV0);
        return top / bottom;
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
        return divided(total(numbers), numbers.length);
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

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
