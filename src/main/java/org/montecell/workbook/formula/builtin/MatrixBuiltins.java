package org.montecell.workbook.formula.builtin;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;

/** Matrices, and sums of products. */
final class MatrixBuiltins {
    /** Of one product or inverse: some seconds of work. */
    private static final double MAX_MULTIPLICATIONS = 2e9;

    private MatrixBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("MMULT", "aa", args -> {
            Cells left = args.cells(0);
            Cells right = args.cells(1);
            ErrorSignal.require(left.columns() == right.rows(), Err.VALUE);
            ArrayValue.requireSize(left.rows(), right.columns());
            requireWork((double) left.size() * right.columns());
            double[][] rows = Samples.matrix(left);
            double[][] columns = MatrixUtils.createRealMatrix(Samples.matrix(right))
                    .transpose()
                    .getData();
            Cells product = ArrayValue.of(
                    rows.length,
                    columns.length,
                    (row, column) -> Num.of(ExcelArithmetic.dot(rows[row], columns[column])));
            Samples.forEach(product, ErrorSignal::checked);
            return product;
        });
        family.number("MDETERM", "a", args -> decomposed(args.cells(0)).getDeterminant());
        family.add("MINVERSE", "a", args -> {
            LUDecomposition factors = decomposed(args.cells(0));
            ErrorSignal.domain(factors.getSolver().isNonSingular());
            return ArrayValue.ofNumbers(factors.getSolver().getInverse().getData());
        });
        family.add("MUNIT", "n", args -> {
            ErrorSignal.require(args.integer(0) >= 1, Err.VALUE);
            return ArrayValue.of(
                    args.integer(0), args.integer(0), (row, column) -> row == column ? new Num(1) : Num.ZERO);
        });
        family.number("SUMPRODUCT", "a(a)", MatrixBuiltins::sumProduct);
        family.number("SUMX2MY2", "aa", args -> paired(args, (x, y) -> x * x - y * y));
        family.number("SUMX2PY2", "aa", args -> paired(args, (x, y) -> x * x + y * y));
        family.number("SUMXMY2", "aa", args -> paired(args, (x, y) -> (x - y) * (x - y)));
    }

    static void requireWork(double multiplications) {
        NotComputed.unless(
                multiplications <= MAX_MULTIPLICATIONS, "its matrices are over the limit of 2 billion multiplications");
    }

    /** As in Excel, only a pivot of exactly 0 is singular. */
    private static LUDecomposition decomposed(Cells cells) {
        ErrorSignal.require(cells.rows() == cells.columns(), Err.VALUE);
        requireWork((double) cells.size() * cells.rows());
        return new LUDecomposition(MatrixUtils.createRealMatrix(Samples.matrix(cells)), Double.MIN_NORMAL);
    }

    /** Whatever is not a number counts as 0. */
    private static double sumProduct(Args args) {
        List<Cells> arrays =
                IntStream.range(0, args.count()).mapToObj(args::cells).toList();
        Cells first = arrays.get(0);
        ErrorSignal.require(
                arrays.stream().allMatch(cells -> cells.rows() == first.rows() && cells.columns() == first.columns()),
                Err.VALUE);
        Samples.requireArrays(
                arrays.stream().filter(cells -> !(cells instanceof Bool)).toList());
        Cells products = ArrayValue.across(arrays, (row, column) -> {
            double product = 1;
            for (Cells cells : arrays) {
                product *= ErrorSignal.checked(cells.at(row, column)) instanceof Num number ? number.value() : 0;
            }
            return Num.of(product);
        });
        int varying = products.varyingRows() * products.columns();
        boolean restIsZero = IntStream.range(varying - products.columns(), varying)
                .allMatch(i -> products.nth(i).equals(Num.ZERO));
        return ExcelArithmetic.sum(
                restIsZero ? varying : (int) products.size(), i -> Coercion.number(products.nth(i), args.dates()));
    }

    private static double paired(Args args, DoubleBinaryOperator term) {
        Samples.Pairs pairs = Samples.pairs(args, 0);
        ErrorSignal.require(pairs.first.length > 0, Err.DIV0);
        return ExcelArithmetic.sum(pairs.first.length, i -> term.applyAsDouble(pairs.first[i], pairs.second[i]));
    }
}
