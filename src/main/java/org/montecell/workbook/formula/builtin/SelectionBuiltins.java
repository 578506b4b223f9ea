package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Ordering;

/** The functions that pick or reorder the rows of an array, or its columns. */
final class SelectionBuiltins {
    /** The rows of an array, or else its columns. */
    private record Lines(Cells cells, boolean rows) {
        int count() {
            return rows ? cells.rows() : cells.columns();
        }

        int length() {
            return rows ? cells.columns() : cells.rows();
        }

        Scalar at(int line, int position) {
            return rows ? cells.at(line, position) : cells.at(position, line);
        }

        Cells picked(List<Integer> lines) {
            return rows
                    ? ArrayValue.of(lines.size(), length(), (row, column) -> at(lines.get(row), column))
                    : ArrayValue.of(length(), lines.size(), (row, column) -> at(lines.get(column), row));
        }

        /** The sort is stable. */
        Cells sorted(List<Comparator<Integer>> keys) {
            ArrayValue.requireSize(count(), length());
            return picked(IntStream.range(0, count())
                    .boxed()
                    .sorted(keys.stream().reduce(Comparator::thenComparing).orElseThrow())
                    .toList());
        }
    }

    private SelectionBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("FILTER", "aa[a]", SelectionBuiltins::filter);
        family.add("SORT", "a[aav]", SelectionBuiltins::sort);
        family.add("SORTBY", "aa(na)", SelectionBuiltins::sortBy);
        family.add("UNIQUE", "a[vv]", SelectionBuiltins::unique);
        family.add("CHOOSEROWS", "aa(a)", args -> chosen(args, true));
        family.add("CHOOSECOLS", "aa(a)", args -> chosen(args, false));
    }

    /** The lines for which a row or column of keys has one each. */
    private static Lines along(Cells cells, Cells keys) {
        boolean rows = keys.columns() == 1 && keys.rows() == cells.rows();
        ErrorSignal.require(rows || (keys.rows() == 1 && keys.columns() == cells.columns()), Err.VALUE);
        return new Lines(cells, rows);
    }

    private static Operand filter(Args args) {
        Cells tests = args.cells(1);
        Cells cells = args.cells(0);
        Lines lines = tests.size() == 1 ? new Lines(cells, true) : along(cells, tests);
        List<Integer> kept = IntStream.range(0, lines.count())
                .filter(i -> Coercion.truth(tests.nth(tests.size() == 1 ? 0 : i)))
                .boxed()
                .toList();
        return kept.isEmpty() && args.has(2) ? args.get(2) : lines.picked(kept);
    }

    private static Cells sort(Args args) {
        Lines lines = new Lines(args.cells(0), !args.truth(3, false));
        List<Scalar> indices = Samples.all(args.has(1) ? args.cells(1) : new Num(1));
        List<Scalar> orders = Samples.all(args.has(2) ? args.cells(2) : new Num(1));
        ErrorSignal.require(orders.size() == 1 || orders.size() == indices.size(), Err.VALUE);
        List<Comparator<Integer>> keys = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            int index = (int) Coercion.number(indices.get(i), args.dates());
            ErrorSignal.require(index >= 1 && index <= lines.length(), Err.VALUE);
            keys.add(by(line -> lines.at(line, index - 1), (int)
                    Coercion.number(orders.get(i % orders.size()), args.dates())));
        }
        return lines.sorted(keys);
    }

    private static Cells sortBy(Args args) {
        Lines lines = along(args.cells(0), args.cells(1));
        List<Comparator<Integer>> keys = new ArrayList<>();
        for (int i = 1; i < args.count(); i += 2) {
            Cells key = args.cells(i);
            ErrorSignal.require(along(lines.cells(), key).rows() == lines.rows(), Err.VALUE);
            keys.add(by(key::nth, args.integer(i + 1, 1)));
        }
        return lines.sorted(keys);
    }

    /** Blanks come last in either direction. */
    private static Comparator<Integer> by(IntFunction<Scalar> key, int direction) {
        ErrorSignal.require(Math.abs(direction) == 1, Err.VALUE);
        return (one, other) -> {
            Scalar a = key.apply(one);
            Scalar b = key.apply(other);
            return (a instanceof Empty || b instanceof Empty ? 1 : direction) * Ordering.exactly(a, b);
        };
    }

    private static Cells unique(Args args) {
        Lines lines = new Lines(args.cells(0), !args.truth(1, false));
        boolean onlyOnce = args.truth(2, false);
        ArrayValue.requireSize(lines.count(), lines.length());
        Map<List<Scalar>, Integer> firsts = new LinkedHashMap<>();
        Set<Integer> repeated = new HashSet<>();
        for (int i = 0; i < lines.count(); i++) {
            int line = i;
            Integer first = firsts.putIfAbsent(
                    IntStream.range(0, lines.length())
                            .mapToObj(at -> Ordering.key(lines.at(line, at)))
                            .toList(),
                    line);
            if (first != null && onlyOnce) {
                repeated.add(first);
            }
        }
        return lines.picked(firsts.values().stream()
                .filter(line -> !repeated.contains(line))
                .toList());
    }

    private static Cells chosen(Args args, boolean rows) {
        Lines lines = new Lines(args.cells(0), rows);
        List<Integer> chosen = new ArrayList<>();
        for (int i = 1; i < args.count(); i++) {
            for (Scalar value : Samples.all(args.cells(i))) {
                int index = (int) Coercion.number(value, args.dates());
                ErrorSignal.require(index != 0 && index <= lines.count() && index >= -lines.count(), Err.VALUE);
                chosen.add(index > 0 ? index - 1 : lines.count() + index);
            }
        }
        return lines.picked(chosen);
    }
}
