package org.montecell.workbook.formula.builtin;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Reference;

/** Powers, logarithms, trigonometry and counting. */
public final class MathBuiltins {
    /** Excel's trigonometric functions refuse larger angles. */
    private static final double MAX_ANGLE = 1 << 27;

    private static final double MAX_EXACT_INTEGER = 0x1p53;
    private static final int MAX_FACTORIAL = 170;

    private MathBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.unary("ABS", Math::abs);
        family.unary("SIGN", Math::signum);
        family.unary("SQRT", Math::sqrt);
        family.number("SQRTPI", "w", args -> Math.sqrt(args.number(0) * Math.PI));
        family.unary("EXP", StrictMath::exp);
        family.unary("LN", StrictMath::log);
        family.unary("LOG10", StrictMath::log10);
        family.number("LOG", "n[n]", args -> logarithm(args.number(0), args.listed(1, 10)));
        family.number("POWER", "nn", args -> power(args.number(0), args.number(1)));
        family.number("PI", "", args -> Math.PI);
        family.number("RAND", "", args -> args.caller().random("RAND"));
        family.number("RANDBETWEEN", "ww", args -> {
            ErrorSignal.domain(args.number(0) <= args.number(1));
            double low = Math.ceil(args.number(0));
            return low
                    + Math.floor(
                            args.caller().random("RANDBETWEEN") * Math.max(1, Math.floor(args.number(1)) - low + 1));
        });
        family.number("MOD", "nn", args -> modulus(args.number(0), args.number(1)));
        family.number("QUOTIENT", "ww", args -> {
            double ratio = ExcelArithmetic.divided(args.number(0), args.number(1));
            return ratio < 0 ? Math.ceil(ratio) : Math.floor(ratio);
        });
        family.number("SERIESSUM", "wwwr", args -> {
            double[] coefficients = Samples.strict(List.of(args.cells(3)), args.dates());
            return ExcelArithmetic.sum(
                    coefficients.length,
                    i -> coefficients[i] * power(args.number(0), args.number(1) + i * args.number(2)));
        });
        family.number("DELTA", "w[w]", args -> args.number(0) == args.number(1) ? 1 : 0);
        family.number("GESTEP", "w[w]", args -> args.number(0) >= args.number(1) ? 1 : 0);
        addTrigonometry(family);
        addCounting(family);
    }

    private static void addTrigonometry(BuiltinFamily family) {
        family.unary("SIN", x -> StrictMath.sin(angle(x)));
        family.unary("COS", x -> StrictMath.cos(angle(x)));
        family.unary("TAN", x -> StrictMath.tan(angle(x)));
        family.unary("CSC", x -> ExcelArithmetic.divided(1, StrictMath.sin(angle(x))));
        family.unary("SEC", x -> ExcelArithmetic.divided(1, StrictMath.cos(angle(x))));
        family.unary("COT", x -> ExcelArithmetic.divided(1, StrictMath.tan(angle(x))));
        family.unary("ASIN", StrictMath::asin);
        family.unary("ACOS", StrictMath::acos);
        family.unary("ATAN", StrictMath::atan);
        family.unary("ACOT", x -> StrictMath.atan2(1, x));
        family.number("ATAN2", "nn", args -> {
            ErrorSignal.require(args.number(0) != 0 || args.number(1) != 0, Err.DIV0);
            return StrictMath.atan2(args.number(1), args.number(0));
        });
        family.unary("SINH", StrictMath::sinh);
        family.unary("COSH", StrictMath::cosh);
        family.unary("TANH", StrictMath::tanh);
        family.unary("CSCH", x -> ExcelArithmetic.divided(1, StrictMath.sinh(x)));
        family.unary("SECH", x -> 1 / StrictMath.cosh(x));
        family.unary("COTH", x -> ExcelArithmetic.divided(1, StrictMath.tanh(x)));
        family.unary("ASINH", FastMath::asinh);
        family.unary("ACOSH", FastMath::acosh);
        family.unary("ATANH", FastMath::atanh);
        family.unary("ACOTH", x -> FastMath.atanh(1 / x));
        family.unary("DEGREES", x -> x * 180 / Math.PI);
        family.unary("RADIANS", x -> x * Math.PI / 180);
    }

    private static void addCounting(BuiltinFamily family) {
        family.unary("FACT", n -> {
            ErrorSignal.domain(n >= 0);
            return fallingProduct(Math.floor(n), Math.floor(n), 1);
        });
        family.number("FACTDOUBLE", "w", args -> {
            ErrorSignal.domain(args.number(0) >= -1);
            return fallingProduct(args.whole(0), Math.ceil(args.whole(0) / 2), 2);
        });
        family.number("COMBIN", "nn", args -> {
            ErrorSignal.domain(args.number(0) >= 0 && args.number(1) >= 0);
            return combinations(args.whole(0), args.whole(1));
        });
        family.number("COMBINA", "nn", args -> {
            ErrorSignal.domain(args.whole(0) >= 0 && args.whole(1) >= 0);
            return args.whole(1) == 0 ? 1 : combinations(args.whole(0) + args.whole(1) - 1, args.whole(1));
        });
        family.number("PERMUT", "nn", args -> {
            ErrorSignal.domain(args.number(0) >= 0 && args.number(1) >= 0 && args.whole(1) <= args.whole(0));
            return fallingProduct(args.whole(0), args.whole(1), 1);
        });
        family.number("PERMUTATIONA", "nn", args -> {
            ErrorSignal.domain(args.number(0) >= 0 && args.number(1) >= 0);
            return StrictMath.pow(args.whole(0), args.whole(1));
        });
        family.number("MULTINOMIAL", "r(r)", args -> {
            double total = 0;
            double ways = 1;
            for (BigInteger count : naturals(args)) {
                total += count.doubleValue();
                ways *= combinations(total, count.doubleValue());
            }
            return ways;
        });
        family.number(
                "GCD",
                "r(r)",
                args -> divisibles(args).stream()
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .doubleValue());
        family.number("LCM", "r(r)", args -> {
            List<BigInteger> numbers = divisibles(args);
            // In a range of several cells, a blank is 0.
            boolean blanks = args.from(0).stream()
                    .anyMatch(operand -> operand instanceof Reference range
                            && range.size() > 1
                            && Samples.all(range).contains(Empty.BLANK));
            return blanks || numbers.contains(BigInteger.ZERO)
                    ? 0
                    : numbers.stream()
                            .reduce(BigInteger.ONE, (a, b) -> {
                                BigInteger multiple = a.multiply(b).divide(a.gcd(b));
                                ErrorSignal.domain(multiple.doubleValue() < MAX_EXACT_INTEGER);
                                return multiple;
                            })
                            .doubleValue();
        });
    }

    /** Excel's ^, which also takes odd roots of negative numbers. */
    public static double power(double base, double exponent) {
        if (base == 0) {
            ErrorSignal.domain(exponent != 0);
            ErrorSignal.require(exponent > 0, Err.DIV0);
        }
        if (base < 0 && exponent % 1 != 0 && Math.abs(1 / exponent) % 2 == 1) {
            return -StrictMath.pow(-base, exponent);
        }
        return StrictMath.pow(base, exponent);
    }

    private static double logarithm(double number, double base) {
        ErrorSignal.domain(number > 0 && base > 0);
        return base == 10
                ? StrictMath.log10(number)
                : ExcelArithmetic.divided(StrictMath.log(number), StrictMath.log(base));
    }

    /** It has the sign of the divisor. Excel refuses a quotient from 1,125,900,000,000. */
    private static double modulus(double number, double divisor) {
        ErrorSignal.domain(Math.abs(ExcelArithmetic.divided(number, divisor)) < 1_125_900_000_000.0);
        double remainder = number % divisor;
        return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
    }

    private static double angle(double radians) {
        ErrorSignal.domain(Math.abs(radians) < MAX_ANGLE);
        return radians;
    }

    /** So many factors, from the first down by a step. */
    private static double fallingProduct(double first, double factors, int step) {
        ErrorSignal.domain(factors <= MAX_FACTORIAL);
        double product = 1;
        for (int i = (int) factors - 1; i >= 0; i--) {
            product *= first - i * step;
        }
        return product;
    }

    private static double combinations(double n, double k) {
        ErrorSignal.domain(k >= 0 && k <= n);
        double ways = 1;
        double fewer = Math.min(k, n - k);
        for (int i = 1; i <= fewer && Double.isFinite(ways); i++) {
            ways = ways < MAX_EXACT_INTEGER ? Math.rint(ways * (n - fewer + i) / i) : ways / i * (n - fewer + i);
        }
        return ways;
    }

    private static List<BigInteger> divisibles(Args args) {
        ErrorSignal.require(args.has(0), Err.NA);
        List<BigInteger> numbers = naturals(args);
        ErrorSignal.require(!numbers.isEmpty() || args.cells(0).size() > 1, Err.VALUE);
        return numbers;
    }

    private static List<BigInteger> naturals(Args args) {
        return Arrays.stream(Samples.strict(args.from(0), args.dates()))
                .mapToObj(number -> {
                    ErrorSignal.domain(number >= 0 && number <= MAX_EXACT_INTEGER);
                    return BigInteger.valueOf((long) number);
                })
                .toList();
    }
}
