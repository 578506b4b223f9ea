package org.montecell.workbook.formula.builtin;

import java.util.stream.IntStream;
import org.montecell.math.numerics.Normal;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;

/** Tests of hypotheses, and confidence intervals. */
final class HypothesisBuiltins {
    private HypothesisBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number(
                "CONFIDENCE CONFIDENCE.NORM",
                "nnn",
                args -> -Normal.inverse(ContinuousBuiltins.inside(args, 0) / 2) * errorOfMean(args));
        family.number("CONFIDENCE.T", "nnn", args -> {
            double error = errorOfMean(args);
            double level = ContinuousBuiltins.inside(args, 0);
            ErrorSignal.require(args.whole(2) > 1, Err.DIV0);
            return TailAreas.studentQuantile(level, args.whole(2) - 1) * error;
        });
        family.number("Z.TEST ZTEST", "rn[n]", args -> {
            double[] sample = Samples.numbers(args, 0);
            ErrorSignal.require(sample.length > 0, Err.NA);
            double deviation = args.has(2)
                    ? ContinuousBuiltins.positive(args, 2)
                    : Math.sqrt(MomentBuiltins.variance(sample, true));
            return Normal.cdf(ExcelArithmetic.divided(
                    args.number(1) - ExcelArithmetic.mean(sample), deviation / Math.sqrt(sample.length)));
        });
        family.number("T.TEST TTEST", "aann", args -> ContinuousBuiltins.tails(args, 2) * studentTest(args) / 2);
        family.number("F.TEST FTEST", "aa", args -> {
            double[] first = Samples.numbers(args, 0);
            double[] second = Samples.numbers(args, 1);
            double ratio = ExcelArithmetic.divided(
                    MomentBuiltins.variance(first, true), MomentBuiltins.variance(second, true));
            ErrorSignal.require(ratio > 0, Err.DIV0);
            return 2
                    * Math.min(
                            TailAreas.fisher(ratio, first.length - 1, second.length - 1, true),
                            TailAreas.fisher(ratio, first.length - 1, second.length - 1, false));
        });
        family.number("CHISQ.TEST CHITEST", "aa", HypothesisBuiltins::chiSquaredTest);
    }

    private static double errorOfMean(Args args) {
        ErrorSignal.domain(args.number(2) >= 1);
        return ContinuousBuiltins.positive(args, 1) / Math.sqrt(args.whole(2));
    }

    /** Both tails. Type 1 is paired, 2 pools the variances, and 3 is Welch's. */
    private static double studentTest(Args args) {
        int type = args.integer(3);
        ErrorSignal.domain(type >= 1 && type <= 3);
        if (type == 1) {
            Samples.Pairs pairs = Samples.pairs(args, 0);
            double[] gaps = IntStream.range(0, pairs.first.length)
                    .mapToDouble(i -> pairs.first[i] - pairs.second[i])
                    .toArray();
            return TailAreas.student(
                    ExcelArithmetic.divided(
                            ExcelArithmetic.mean(gaps), Math.sqrt(MomentBuiltins.variance(gaps, true) / gaps.length)),
                    gaps.length - 1);
        }
        double[] first = Samples.numbers(args, 0);
        double[] second = Samples.numbers(args, 1);
        double m = first.length;
        double n = second.length;
        double a = MomentBuiltins.variance(first, true) / m;
        double b = MomentBuiltins.variance(second, true) / n;
        double variance = type == 3 ? a + b : (a * m * (m - 1) + b * n * (n - 1)) / (m + n - 2) * (1 / m + 1 / n);
        double t = ExcelArithmetic.divided(
                ExcelArithmetic.mean(first) - ExcelArithmetic.mean(second), Math.sqrt(variance));
        return TailAreas.student(t, type == 3 ? variance * variance / (a * a / (m - 1) + b * b / (n - 1)) : m + n - 2);
    }

    private static double chiSquaredTest(Args args) {
        Cells actual = args.cells(0);
        ErrorSignal.require(actual.size() > 1, Err.NA);
        Samples.Pairs pairs = Samples.pairs(args, 0);
        ErrorSignal.require(pairs.first.length > 0, Err.DIV0);
        double statistic = ExcelArithmetic.sum(
                pairs.first.length,
                i -> ExcelArithmetic.divided(StrictMath.pow(pairs.first[i] - pairs.second[i], 2), pairs.second[i]));
        ErrorSignal.domain(statistic >= 0);
        double freedom = Math.max(1, actual.rows() - 1.0) * Math.max(1, actual.columns() - 1.0);
        return TailAreas.gamma(freedom / 2, statistic / 2, true);
    }
}
