package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Ordering;

/** IF and its kin. With one value to decide on they may give a reference, and all but IFS and SWITCH skip the other branches. */
final class LogicBuiltins {
    private LogicBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.logical("TRUE", "", args -> true);
        family.logical("FALSE", "", args -> false);
        family.logical("NOT", "v", args -> !args.truth(0));
        family.logical("AND", "r(r)", args -> truths(args)[0] == 0);
        family.logical("OR", "r(r)", args -> truths(args)[1] > 0);
        family.logical("XOR", "r(r)", args -> truths(args)[1] % 2 == 1);
        family.add("IF", "cl[l]", LogicBuiltins::condition);
        family.add(
                "CHOOSE",
                "cl(l)",
                args -> branch(args, index -> {
                    double chosen = Coercion.number(index, args.dates());
                    ErrorSignal.require(chosen >= 1 && chosen < args.count(), Err.VALUE);
                    return (int) chosen;
                }));
        family.add("IFERROR", "cl", args -> unless(args, value -> value instanceof Err));
        family.add("IFNA", "cl", args -> unless(args, value -> value == Err.NA));
        family.add("IFS", "cr(cr)", args -> firstMatch(args, 0, (key, test) -> Coercion.truth(test)));
        family.add("SWITCH", "crr(r)", args -> firstMatch(args, 1, (key, test) -> Ordering.compare(key, test) == 0));
    }

    /** How many are false, and how many true. Text counts only if it is given directly and spells one. */
    private static int[] truths(Args args) {
        int[] counts = new int[2];
        for (Operand operand : args.from(0)) {
            Samples.forEach(operand, value -> {
                if (!(value instanceof Text text)
                        || (operand instanceof Scalar
                                && Coercion.logical(text.value()).isPresent())) {
                    counts[Coercion.truth(value) ? 1 : 0]++;
                }
            });
        }
        ErrorSignal.require(counts[0] + counts[1] > 0, Err.VALUE);
        return counts;
    }

    private static Operand condition(Args args) {
        return branch(args, test -> Coercion.truth(test) ? 1 : 2);
    }

    /** The argument that each value of the first selects. IF's missing branch is FALSE, and an empty one is 0. */
    private static Operand branch(Args args, Function<Scalar, Integer> selector) {
        Cells keys = args.cellsOrError(0);
        if (keys.size() == 1) {
            return argument(args, selector.apply(keys.at(0, 0)));
        }
        List<Cells> all = new ArrayList<>(List.of(keys));
        IntStream.range(1, Math.max(3, args.count())).forEach(i -> all.add(Coercion.cells(argument(args, i))));
        return ArrayValue.across(
                all,
                (row, column) ->
                        all.get(selector.apply(keys.stretched(row, column))).stretched(row, column));
    }

    private static Operand argument(Args args, int index) {
        Operand value = index < args.count() ? args.get(index) : Bool.FALSE;
        return value == Empty.OMITTED ? Num.ZERO : value;
    }

    private static Operand unless(Args args, Predicate<Scalar> caught) {
        Cells values = args.cellsOrError(0);
        if (values.size() == 1) {
            return caught.test(values.at(0, 0)) ? argument(args, 1) : values.at(0, 0);
        }
        Cells fallback = Coercion.cells(argument(args, 1));
        return ArrayValue.across(List.of(values, fallback), (row, column) -> {
            Scalar value = values.stretched(row, column);
            return caught.test(value) ? fallback.stretched(row, column) : value;
        });
    }

    /** Pairs of a test and a result, from an index. One left over is the default. */
    private static Operand firstMatch(Args args, int first, BiPredicate<Scalar, Scalar> test) {
        List<Cells> all = IntStream.range(0, args.count())
                .mapToObj(i -> Coercion.cells(argument(args, i)))
                .toList();
        Function<IntFunction<Scalar>, Integer> chosen = values -> {
            int at = first;
            while (at + 1 < args.count() && !test.test(values.apply(0), values.apply(at))) {
                at += 2;
            }
            ErrorSignal.require(at < args.count(), Err.NA);
            return Math.min(at + 1, args.count() - 1);
        };
        if (all.get(0).size() == 1
                && IntStream.iterate(first, i -> i + 1 < all.size(), i -> i + 2)
                        .allMatch(i -> all.get(i).size() == 1)) {
            return argument(args, chosen.apply(i -> all.get(i).at(0, 0)));
        }
        return ArrayValue.across(
                all,
                (row, column) -> all.get(chosen.apply(i -> all.get(i).stretched(row, column)))
                        .stretched(row, column));
    }
}
