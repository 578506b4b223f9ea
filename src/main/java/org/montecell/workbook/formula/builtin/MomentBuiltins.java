package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Err;

/** Means, spreads and shapes of a sample. Each takes the mean first, which keeps large offsets from cancelling. */
final class MomentBuiltins {
    private MomentBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("VAR VAR.S", "r(r)", args -> variance(Samples.numbers(args), true));
        family.number("VARP VAR.P", "r(r)", args -> variance(Samples.numbers(args), false));
        family.number("VARA", "r(r)", args -> variance(Samples.values(args), true));
        family.number("VARPA", "r(r)", args -> variance(Samples.values(args), false));
        family.number("STDEV STDEV.S", "r(r)", args -> Math.sqrt(variance(Samples.numbers(args), true)));
        family.number("STDEVP STDEV.P", "r(r)", args -> Math.sqrt(variance(Samples.numbers(args), false)));
        family.number("STDEVA", "r(r)", args -> Math.sqrt(variance(Samples.values(args), true)));
        family.number("STDEVPA", "r(r)", args -> Math.sqrt(variance(Samples.values(args), false)));
        family.number("DEVSQ", "r(r)", args -> deviations(some(args), gap -> gap * gap));
        family.number("AVEDEV", "r(r)", args -> {
            double[] numbers = some(args);
            return deviations(numbers, Math::abs) / numbers.length;
        });
        family.number("GEOMEAN", "r(r)", args -> StrictMath.exp(positiveMean(some(args), StrictMath::log)));
        family.number("HARMEAN", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            ErrorSignal.require(numbers.length > 0, Err.NA);
            return 1 / positiveMean(numbers, x -> 1 / x);
        });
        family.number("SKEW", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            double n = numbers.length;
            return standardised(numbers, 3, true) * n / ((n - 1) * (n - 2));
        });
        family.number("SKEW.P", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            return standardised(numbers, 3, false) / numbers.length;
        });
        family.number("KURT", "r(r)", args -> {
            double[] numbers = Samples.numbers(args);
            double n = numbers.length;
            return (standardised(numbers, 4, true) * n * (n + 1) / (n - 1) - 3 * (n - 1) * (n - 1))
                    / ((n - 2) * (n - 3));
        });
        family.number("STANDARDIZE", "nnn", args -> {
            ErrorSignal.domain(args.number(2) > 0);
            return (args.number(0) - args.number(1)) / args.number(2);
        });
        family.unary("FISHER", x -> 0.5 * StrictMath.log((1 + x) / (1 - x)));
        family.unary("FISHERINV", StrictMath::tanh);
    }

    static double variance(double[] numbers, boolean sample) {
        return ExcelArithmetic.divided(deviations(numbers, gap -> gap * gap), numbers.length - (sample ? 1 : 0));
    }

    /** The numbers less their mean. Equal ones give zeros, so that rounding is not taken for a spread. */
    static double[] centred(double[] numbers) {
        double mean = ExcelArithmetic.mean(numbers);
        if (Arrays.stream(numbers).allMatch(x -> x == numbers[0])) {
            return new double[numbers.length];
        }
        return Arrays.stream(numbers).map(x -> x - mean).toArray();
    }

    private static double deviations(double[] numbers, DoubleUnaryOperator term) {
        double[] gaps = centred(numbers);
        return ExcelArithmetic.sum(gaps.length, i -> term.applyAsDouble(gaps[i]));
    }

    private static double standardised(double[] numbers, int power, boolean sample) {
        ErrorSignal.require(numbers.length >= power, Err.DIV0);
        double deviation = Math.sqrt(variance(numbers, sample));
        return deviations(numbers, gap -> StrictMath.pow(ExcelArithmetic.divided(gap, deviation), power));
    }

    private static double positiveMean(double[] numbers, DoubleUnaryOperator term) {
        ErrorSignal.domain(ExcelArithmetic.least(numbers) > 0);
        return ExcelArithmetic.mean(Arrays.stream(numbers).map(term).toArray());
    }

    private static double[] some(Args args) {
        double[] numbers = Samples.numbers(args);
        ErrorSignal.domain(numbers.length > 0);
        return numbers;
    }
}
