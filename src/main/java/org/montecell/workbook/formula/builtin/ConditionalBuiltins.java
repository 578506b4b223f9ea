package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.Criteria;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.SheetCells;

/** Totals over some of the cells of a range: those that meet criteria, or that are in view. */
final class ConditionalBuiltins {
    /** What SUBTOTAL and AGGREGATE leave out. Rows that a filter hides are always left out of SUBTOTAL. */
    private record Skipped(boolean subtotals, boolean hidden, boolean filtered, boolean errors) {}

    private ConditionalBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number(
                "COUNTBLANK",
                "g",
                args -> count(List.of(args.reference(0)), List.of(Criteria.of(Text.EMPTY, args.dates()))));
        family.number("COUNTIF", "ge", args -> count(ranges(args, 0), tests(args, 0)));
        family.number("COUNTIFS", "ge(ge)", args -> count(ranges(args, 0), tests(args, 0)));
        family.number("SUMIF", "ge[g]", args -> plainSum(single(args)));
        family.number("AVERAGEIF", "ge[g]", args -> ExcelArithmetic.mean(single(args)));
        family.number("SUMIFS", "gge(ge)", args -> plainSum(several(args)));
        family.number("AVERAGEIFS", "gge(ge)", args -> ExcelArithmetic.mean(several(args)));
        family.number("MINIFS", "gge(ge)", args -> ExcelArithmetic.least(several(args)));
        family.number("MAXIFS", "gge(ge)", args -> ExcelArithmetic.greatest(several(args)));
        family.number("SUBTOTAL", "ng(g)", args -> {
            int code = args.integer(0);
            ErrorSignal.require(code > 0 && code < 200 && code % 100 >= 1 && code % 100 <= 11, Err.VALUE);
            args.from(1).forEach(ReferenceList::areasOf);
            return statistic(code % 100, visible(args.from(1), new Skipped(true, code > 100, true, false)), 0);
        });
        family.add("AGGREGATE", "nna(a)", ConditionalBuiltins::aggregate);
    }

    private static double plainSum(double[] numbers) {
        return ExcelArithmetic.sum(numbers.length, i -> numbers[i]);
    }

    private static List<Reference> ranges(Args args, int first) {
        NotComputed.unless((args.count() - first) % 2 == 0, "it has a range with no criterion");
        return IntStream.iterate(first, i -> i < args.count(), i -> i + 2)
                .mapToObj(args::reference)
                .toList();
    }

    private static List<Predicate<Scalar>> tests(Args args, int first) {
        return IntStream.iterate(first + 1, i -> i < args.count(), i -> i + 2)
                .mapToObj(i -> Criteria.of(args.scalar(i), args.dates()))
                .toList();
    }

    /** The range to total takes the shape of the one tested. */
    private static double[] single(Args args) {
        Reference tested = args.reference(0);
        Reference totalled = args.has(2) ? args.reference(2).part(0, 0, tested.rows(), tested.columns()) : tested;
        return selected(totalled, List.of(tested), List.of(Criteria.of(args.scalar(1), args.dates())));
    }

    private static double[] several(Args args) {
        return selected(args.reference(0), ranges(args, 1), tests(args, 1));
    }

    private static double[] selected(Reference totalled, List<Reference> ranges, List<Predicate<Scalar>> tests) {
        requireShape(totalled, ranges);
        DoubleStream.Builder numbers = DoubleStream.builder();
        int rows = totalled.usedRows();
        int columns = totalled.usedColumns();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (meets(ranges, tests, row, column)
                        && ErrorSignal.checked(totalled.at(row, column)) instanceof Num number) {
                    numbers.add(number.value());
                }
            }
        }
        return numbers.build().toArray();
    }

    private static double count(List<Reference> ranges, List<Predicate<Scalar>> tests) {
        requireShape(ranges.get(0), ranges);
        int rows = ranges.stream().mapToInt(Reference::usedRows).max().orElseThrow();
        int columns = ranges.stream().mapToInt(Reference::usedColumns).max().orElseThrow();
        long count = tests.stream().allMatch(test -> test.test(Empty.BLANK))
                ? ranges.get(0).size() - (long) rows * columns
                : 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                count += meets(ranges, tests, row, column) ? 1 : 0;
            }
        }
        return (double) count;
    }

    private static void requireShape(Reference shape, List<Reference> ranges) {
        ErrorSignal.require(
                ranges.stream().allMatch(range -> range.rows() == shape.rows() && range.columns() == shape.columns()),
                Err.VALUE);
    }

    private static boolean meets(List<Reference> ranges, List<Predicate<Scalar>> tests, int row, int column) {
        for (int i = 0; i < ranges.size(); i++) {
            if (!tests.get(i).test(ranges.get(i).at(row, column))) {
                return false;
            }
        }
        return true;
    }

    private static Operand aggregate(Args args) {
        int code = args.integer(0);
        int options = args.integer(1);
        boolean ranked = code >= 14;
        ErrorSignal.require(
                code >= 1 && code <= 19 && options >= 0 && options <= 7 && (!ranked || args.count() == 4), Err.VALUE);
        Skipped skipped = new Skipped(options < 4, options % 2 == 1, false, options % 4 >= 2);
        if (!ranked) {
            args.from(2).forEach(ReferenceList::areasOf);
            return Num.of(statistic(code, visible(args.from(2), skipped), 0));
        }
        List<Scalar> values = visible(List.of(args.get(2)), skipped);
        return ArrayValue.map(
                args.cells(3), rank -> Num.of(statistic(code, values, Coercion.number(rank, args.dates()))));
    }

    private static List<Scalar> visible(List<Operand> operands, Skipped skipped) {
        List<Scalar> values = new ArrayList<>();
        for (Operand operand : operands) {
            if (operand instanceof Reference || operand instanceof ReferenceList) {
                ReferenceList.areasOf(operand).forEach(range -> addVisible(range, skipped, values));
            } else {
                Samples.forEach(operand, values::add);
            }
        }
        values.removeIf(value -> value instanceof Empty || (skipped.errors() && value instanceof Err));
        return values;
    }

    private static void addVisible(Reference range, Skipped skipped, List<Scalar> values) {
        SheetCells sheet = range.sheet();
        for (int row = range.area().top(); row < range.area().top() + range.usedRows(); row++) {
            if (skipped.hidden() ? sheet.isHidden(row) : skipped.filtered() && sheet.isFiltered(row)) {
                continue;
            }
            for (int column = range.area().left(); column < range.area().left() + range.usedColumns(); column++) {
                if (!skipped.subtotals() || !sheet.isSubtotal(row, column)) {
                    values.add(sheet.value(row, column));
                }
            }
        }
    }

    /** By the numbers that SUBTOTAL and AGGREGATE give their functions. */
    static double statistic(int code, List<Scalar> values, double rank) {
        if (code == 2 || code == 3) {
            return (double) values.stream()
                    .filter(value -> code == 3 || value instanceof Num)
                    .count();
        }
        double[] numbers = values.stream()
                .map(ErrorSignal::checked)
                .filter(Num.class::isInstance)
                .mapToDouble(value -> ((Num) value).value())
                .toArray();
        return switch (code) {
            case 1 -> ExcelArithmetic.mean(numbers);
            case 4 -> ExcelArithmetic.greatest(numbers);
            case 5 -> ExcelArithmetic.least(numbers);
            case 6 -> ExcelArithmetic.product(numbers);
            case 7, 8 -> Math.sqrt(MomentBuiltins.variance(numbers, code == 7));
            case 9 -> ExcelArithmetic.total(numbers);
            case 10, 11 -> MomentBuiltins.variance(numbers, code == 10);
            case 12 -> RankBuiltins.percentile(numbers, 0.5, true);
            case 13 -> RankBuiltins.modes(numbers).get(0).value();
            case 14, 15 -> RankBuiltins.ranked(numbers, rank, code == 14);
            case 16, 18 -> RankBuiltins.percentile(numbers, rank, code == 16);
            default -> RankBuiltins.quartile(numbers, rank, code == 17);
        };
    }
}
