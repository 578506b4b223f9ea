package org.montecell.workbook.formula.builtin;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.LambdaValue;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Reference;

/** The functions that call a lambda. LET and LAMBDA themselves belong to the interpreter. */
final class LambdaBuiltins {
    private LambdaBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.logical("ISOMITTED", "r", args -> !args.has(0));
        family.add("MAP", "aa(a)", LambdaBuiltins::map);
        family.add("REDUCE", "aa[a]", args -> fold(args, false));
        family.add("SCAN", "aa[a]", args -> fold(args, true));
        family.add("BYROW", "aa", args -> {
            Cells cells = args.cells(0);
            LambdaValue lambda = args.lambda(1, 1);
            return each(
                    cells.rows(),
                    1,
                    (row, column) -> lambda.call(ShapeBuiltins.part(cells, row, 0, 1, cells.columns())));
        });
        family.add("BYCOL", "aa", args -> {
            Cells cells = args.cells(0);
            LambdaValue lambda = args.lambda(1, 1);
            return each(
                    1,
                    cells.columns(),
                    (row, column) -> lambda.call(ShapeBuiltins.part(cells, 0, column, cells.rows(), 1)));
        });
        family.add("MAKEARRAY", "nna", args -> {
            LambdaValue lambda = args.lambda(2, 2);
            ErrorSignal.require(args.integer(0) >= 1 && args.integer(1) >= 1, Err.VALUE);
            return each(
                    args.integer(0),
                    args.integer(1),
                    (row, column) -> lambda.call(new Num(row + 1), new Num(column + 1)));
        });
    }

    private static Operand map(Args args) {
        List<Cells> arrays = IntStream.range(0, args.count() - 1)
                .mapToObj(args::cellsOrError)
                .toList();
        LambdaValue lambda = args.lambda(arrays.size(), arrays.size());
        int rows = arrays.stream().mapToInt(Cells::rows).max().orElseThrow();
        int columns = arrays.stream().mapToInt(Cells::columns).max().orElseThrow();
        return each(
                rows,
                columns,
                (row, column) -> lambda.call(arrays.stream()
                        .map(cells ->
                                row < cells.rows() && column < cells.columns() ? element(cells, row, column) : Err.NA)
                        .toArray(Operand[]::new)));
    }

    private static Operand fold(Args args, boolean keepsEach) {
        int last = args.count() - 1;
        Cells cells = args.cellsOrError(last - 1);
        LambdaValue lambda = args.lambda(last, 2);
        ArrayValue.requireSize(cells.rows(), cells.columns());
        boolean seeded = last == 2 && args.has(0);
        Operand[] total = {args.get(0)};
        BiFunction<Integer, Integer, Operand> step = (row, column) -> {
            Cells next = element(cells, row, column);
            total[0] = !seeded && row == 0 && column == 0 ? next : lambda.call(total[0], next);
            return total[0];
        };
        if (keepsEach) {
            return each(cells.rows(), cells.columns(), step);
        }
        Operand result = total[0];
        for (int i = 0; i < cells.size(); i++) {
            result = step.apply(i / cells.columns(), i % cells.columns());
        }
        return result;
    }

    /** A range hands the lambda its cells as references. */
    private static Cells element(Cells cells, int row, int column) {
        return cells instanceof Reference range ? range.part(row, column, 1, 1) : cells.at(row, column);
    }

    /** An array cannot hold arrays, so one such result makes the whole #CALC!. */
    private static Cells each(int rows, int columns, BiFunction<Integer, Integer, Operand> call) {
        boolean[] nested = {false};
        Cells results = ArrayValue.of(rows, columns, (row, column) -> {
            if (!nested[0] && call.apply(row, column) instanceof Cells cells && cells.size() == 1) {
                return cells.at(0, 0);
            }
            nested[0] = true;
            return Err.CALC;
        });
        return nested[0] ? Err.CALC : results;
    }
}
