package org.montecell.workbook.formula.builtin;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.ReferenceList;

/** Statistics of order: ranks, percentiles, modes and histograms. */
final class RankBuiltins {
    private RankBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("MEDIAN", "r(r)", args -> {
            double[] sorted = sorted(Samples.numbers(args));
            return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        });
        family.number("LARGE", "rn", args -> ranked(Samples.numbers(args, 0), args.number(1), true));
        family.number("SMALL", "rn", args -> ranked(Samples.numbers(args, 0), args.number(1), false));
        family.number(
                "PERCENTILE PERCENTILE.INC", "rn", args -> percentile(Samples.numbers(args, 0), args.number(1), true));
        family.number("PERCENTILE.EXC", "rn", args -> percentile(Samples.numbers(args, 0), args.number(1), false));
        family.number("QUARTILE QUARTILE.INC", "rn", args -> quartile(Samples.numbers(args, 0), args.number(1), true));
        family.number("QUARTILE.EXC", "rn", args -> quartile(Samples.numbers(args, 0), args.number(1), false));
        family.number("PERCENTRANK PERCENTRANK.INC", "rn[n]", args -> percentRank(args, true));
        family.number("PERCENTRANK.EXC", "rn[n]", args -> percentRank(args, false));
        family.number("RANK RANK.EQ", "nr[v]", args -> rank(args, 0));
        family.number("RANK.AVG", "nr[v]", args -> rank(args, 0.5));
        family.add("MODE MODE.SNGL", "a(a)", args -> modes(args).get(0));
        family.add("MODE.MULT", "a(a)", args -> ArrayValue.column(modes(args)));
        family.number("TRIMMEAN", "rn", args -> {
            double[] sorted = sorted(Samples.numbers(args, 0));
            ErrorSignal.domain(args.number(1) >= 0 && args.number(1) < 1);
            int cut = (int) RoundingBuiltins.rounded(sorted.length * args.number(1) / 2, 0, RoundingMode.FLOOR);
            return ExcelArithmetic.mean(Arrays.copyOfRange(sorted, cut, Math.max(cut, sorted.length - cut)));
        });
        family.add("FREQUENCY", "aa", RankBuiltins::frequency);
        family.number("PROB", "aan[n]", args -> {
            Samples.Pairs pairs = Samples.pairs(args, 0);
            ErrorSignal.require(pairs.first.length > 0, Err.DIV0);
            double low = args.number(2);
            double high = args.number(3, low);
            ErrorSignal.domain(Math.abs(ExcelArithmetic.total(pairs.second) - 1) < 1e-7);
            return ExcelArithmetic.sum(
                    pairs.first.length, i -> pairs.first[i] >= low && pairs.first[i] <= high ? pairs.second[i] : 0);
        });
    }

    /** It sorts in place, which makes a second call on the same numbers quick. */
    private static double[] sorted(double[] numbers) {
        ErrorSignal.domain(numbers.length > 0);
        Arrays.sort(numbers);
        return numbers;
    }

    /** A rank with a fraction moves towards the smaller value. */
    static double ranked(double[] numbers, double rank, boolean largest) {
        ErrorSignal.domain(rank >= 1 && rank <= numbers.length);
        return sorted(numbers)[(int) (largest ? numbers.length - rank : rank - 1)];
    }

    /** Hyndman and Fan's definition 7 if the ends are included, and 6 if not. */
    static double percentile(double[] numbers, double fraction, boolean inclusive) {
        double[] sorted = sorted(numbers);
        double position = inclusive ? fraction * (sorted.length - 1) : fraction * (sorted.length + 1) - 1;
        double shown =
                Coercion.shown(Math.max(-1e9, Math.min(1e9, position + 1))).doubleValue() - 1;
        ErrorSignal.domain(fraction >= 0 && fraction <= 1 && shown >= 0 && shown <= sorted.length - 1);
        int below = (int) shown;
        return below == shown
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    static double quartile(double[] numbers, double quarter, boolean inclusive) {
        ErrorSignal.domain(quarter >= 0);
        return percentile(numbers, Math.floor(quarter) / 4, inclusive);
    }

    private static List<Num> modes(Args args) {
        Samples.requireArrays(args.from(0));
        return modes(Samples.numbers(args));
    }

    /** In the order in which they first appear. */
    static List<Num> modes(double[] numbers) {
        Map<Double, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(numbers).forEach(number -> counts.merge(number, 1, Integer::sum));
        int most = counts.values().stream().max(Comparator.naturalOrder()).orElse(0);
        ErrorSignal.require(most > 1, Err.NA);
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() == most)
                .map(entry -> new Num(entry.getKey()))
                .toList();
    }

    private static double percentRank(Args args, boolean inclusive) {
        double[] numbers = Samples.numbers(args, 0);
        double x = args.number(1);
        int digits = args.integer(2, 3);
        ErrorSignal.domain(digits >= 1);
        ErrorSignal.require(
                numbers.length > 0 && x >= ExcelArithmetic.least(numbers) && x <= ExcelArithmetic.greatest(numbers),
                Err.NA);
        double[] sorted = sorted(numbers);
        int below = (int) Arrays.stream(sorted).filter(number -> number < x).count();
        double position =
                sorted[below] == x ? below : below - (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
        double fraction = inclusive ? position / (sorted.length - 1) : (position + 1) / (sorted.length + 1);
        return sorted.length == 1 ? 1 : RoundingBuiltins.rounded(fraction, digits, RoundingMode.DOWN);
    }

    /** Each other equal value adds {@code share} to the rank. Errors in the range are passed over. */
    private static double rank(Args args, double share) {
        double x = args.number(0);
        boolean rising = args.truth(2, false);
        int[] aheadAndEqual = new int[2];
        ReferenceList.areasOf(args.get(1))
                .forEach(range -> Samples.forEach(range, value -> {
                    if (value instanceof Num number) {
                        aheadAndEqual[0] += (rising ? number.value() < x : number.value() > x) ? 1 : 0;
                        aheadAndEqual[1] += number.value() == x ? 1 : 0;
                    }
                }));
        ErrorSignal.require(aheadAndEqual[1] > 0, Err.NA);
        return 1 + aheadAndEqual[0] + share * (aheadAndEqual[1] - 1);
    }

    /** The bins may be in any order. Of equal ones, the first gets the count. */
    private static Cells frequency(Args args) {
        double[] given = Samples.numbers(args, 1);
        double[] bins = given.length == 0 ? new double[1] : given;
        TreeMap<Double, Integer> places = new TreeMap<>();
        IntStream.range(0, bins.length).forEach(i -> places.putIfAbsent(bins[i], i));
        int[] counts = new int[bins.length + 1];
        for (double number : Samples.numbers(args, 0)) {
            Map.Entry<Double, Integer> bin = places.ceilingEntry(number);
            counts[bin == null ? bins.length : bin.getValue()]++;
        }
        return ArrayValue.of(counts.length, 1, (row, column) -> new Num(counts[row]));
    }
}
