package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.function.Function;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** Covariance, correlation and least squares. */
final class RegressionBuiltins {
    /** The means of paired samples, and their sums of squares and products about those. The first argument is y. */
    private record Sums(int count, double meanY, double meanX, double yy, double xx, double xy) {
        static Sums of(Args args, int index) {
            Samples.Pairs pairs = Samples.pairs(args, index);
            double[] y = MomentBuiltins.centred(pairs.first);
            double[] x = MomentBuiltins.centred(pairs.second);
            return new Sums(
                    y.length,
                    ExcelArithmetic.mean(pairs.first),
                    ExcelArithmetic.mean(pairs.second),
                    ExcelArithmetic.dot(y, y),
                    ExcelArithmetic.dot(x, x),
                    ExcelArithmetic.dot(x, y));
        }

        double slope() {
            return ExcelArithmetic.divided(xy, xx);
        }

        double at(double x) {
            return meanY + slope() * (x - meanX);
        }

        double correlation() {
            return Math.max(-1, Math.min(1, ExcelArithmetic.divided(xy, Math.sqrt(xx) * Math.sqrt(yy))));
        }

        double covariance(int lost) {
            return ExcelArithmetic.divided(xy, count - lost);
        }

        double error() {
            ErrorSignal.require(count > 2, Err.DIV0);
            return Math.sqrt(Math.max(0, yy - slope() * xy) / (count - 2));
        }
    }

    private RegressionBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("COVAR COVARIANCE.P", "aa", args -> Sums.of(args, 0).covariance(0));
        family.number("COVARIANCE.S", "aa", args -> Sums.of(args, 0).covariance(1));
        family.number("CORREL PEARSON", "aa", args -> Sums.of(args, 0).correlation());
        family.number("RSQ", "aa", args -> StrictMath.pow(Sums.of(args, 0).correlation(), 2));
        family.number("SLOPE", "aa", args -> Sums.of(args, 0).slope());
        family.number("INTERCEPT", "aa", args -> Sums.of(args, 0).at(0));
        family.number("STEYX", "aa", args -> Sums.of(args, 0).error());
        family.number(
                "FORECAST FORECAST.LINEAR", "naa", args -> Sums.of(args, 1).at(args.number(0)));
        family.add(
                "LINEST",
                "a[avv]",
                args -> fit(args, false, args.truth(2, true)).table(args.truth(3, false), x -> x));
        family.add(
                "LOGEST",
                "a[avv]",
                args -> fit(args, true, args.truth(2, true)).table(args.truth(3, false), StrictMath::exp));
        family.add("TREND", "a[aav]", args -> predicted(args, false));
        family.add("GROWTH", "a[aav]", args -> predicted(args, true));
    }

    /** They are 1, 2, 3 and so on unless given. */
    private static Cells knownX(Args args) {
        Cells y = args.cells(0);
        return args.has(1)
                ? args.cells(1)
                : ArrayValue.of(y.rows(), y.columns(), (row, column) -> new Num(row * y.columns() + column + 1));
    }

    private static double[] flat(Cells cells) {
        return Arrays.stream(Samples.matrix(cells))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static LinearFit fit(Args args, boolean exponential, boolean hasIntercept) {
        Cells y = args.cells(0);
        Cells x = knownX(args);
        double[] observed = flat(y);
        if (exponential) {
            ErrorSignal.domain(ExcelArithmetic.least(observed) > 0);
            Arrays.setAll(observed, i -> StrictMath.log(observed[i]));
        }
        if (x.rows() == y.rows() && x.columns() == y.columns()) {
            return new LinearFit(observed, new double[][] {flat(x)}, hasIntercept);
        }
        boolean down = y.columns() == 1 && x.rows() == y.rows();
        ErrorSignal.require(down || (y.rows() == 1 && x.columns() == y.columns()), Err.REF);
        return new LinearFit(observed, Samples.matrix(down ? ShapeBuiltins.transposed(x) : x), hasIntercept);
    }

    private static Cells predicted(Args args, boolean exponential) {
        LinearFit fit = fit(args, exponential, args.truth(3, true));
        Cells x = args.has(2) ? args.cells(2) : knownX(args);
        Function<double[], Scalar> value = point -> {
            double linear = fit.intercept + ExcelArithmetic.dot(fit.slopes, point);
            return Num.of(exponential ? StrictMath.exp(linear) : linear);
        };
        if (fit.slopes.length == 1) {
            double[][] points = Samples.matrix(x);
            return ArrayValue.of(
                    x.rows(), x.columns(), (row, column) -> value.apply(new double[] {points[row][column]}));
        }
        boolean down = args.cells(0).columns() == 1
                && args.cells(0).rows() == knownX(args).rows();
        double[][] points = Samples.matrix(down ? x : ShapeBuiltins.transposed(x));
        ErrorSignal.require(points[0].length == fit.slopes.length, Err.REF);
        Cells results = ArrayValue.column(Arrays.stream(points).map(value).toList());
        return down ? results : ShapeBuiltins.transposed(results);
    }
}
