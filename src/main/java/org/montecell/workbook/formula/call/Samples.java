package org.montecell.workbook.formula.call;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.WorkbookDates;

/** Gathers the values of arguments for functions such as SUM and CORREL. An error among them is signalled. */
public final class Samples {
    /** The numbers at the positions where two arrays both have one. */
    public static final class Pairs {
        public final double[] first;
        public final double[] second;

        Pairs(double[] first, double[] second) {
            this.first = first;
            this.second = second;
        }
    }

    private Samples() {}

    /** Every value that is not blank, row after row, errors included. */
    public static void forEach(Operand operand, Consumer<Scalar> action) {
        if (operand instanceof ReferenceList list) {
            list.areas().forEach(area -> forEach(area, action));
            return;
        }
        Cells cells = Coercion.cells(operand);
        int rows = cells instanceof Reference reference ? reference.usedRows() : cells.rows();
        int columns = cells instanceof Reference reference ? reference.usedColumns() : cells.columns();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Scalar value = cells.at(row, column);
                if (value != Empty.BLANK) {
                    action.accept(value);
                }
            }
        }
    }

    /** As SUM reads them: a value given directly is converted, and in a range or array only numbers count. */
    public static double[] numbers(List<Operand> operands, WorkbookDates dates) {
        return gather(operands, dates, false);
    }

    public static double[] numbers(Args args) {
        return numbers(args.from(0), args.dates());
    }

    public static double[] numbers(Args args, int index) {
        return numbers(List.of(args.get(index)), args.dates());
    }

    /** As AVERAGEA reads them: in a range, text is 0 and logical values count. */
    public static double[] values(Args args) {
        return gather(args.from(0), args.dates(), true);
    }

    private static double[] gather(List<Operand> operands, WorkbookDates dates, boolean all) {
        // An error that is given directly comes before one in a range.
        operands.stream().filter(Err.class::isInstance).map(Err.class::cast).forEach(ErrorSignal::checked);
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Operand operand : operands) {
            forEach(operand, value -> {
                if (value instanceof Num || operand instanceof Scalar || value instanceof Err) {
                    numbers.add(Coercion.number(value, dates));
                } else if (all && !(operand instanceof ArrayValue && value instanceof Bool)) {
                    numbers.add(value == Bool.TRUE ? 1 : 0);
                }
            });
        }
        return numbers.build().toArray();
    }

    /** As the Analysis ToolPak reads a list: text must spell a number, a logical value is #VALUE!, and blanks are skipped. */
    public static double[] strict(List<Operand> operands, WorkbookDates dates) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        operands.forEach(operand -> forEach(operand, value -> {
            ErrorSignal.require(!(value instanceof Bool), Err.VALUE);
            if (value != Empty.OMITTED) {
                numbers.add(Coercion.number(value, dates));
            }
        }));
        return numbers.build().toArray();
    }

    /** Where an array is expected, a single value must be a number. */
    public static void requireArrays(List<? extends Operand> operands) {
        for (Operand operand : operands) {
            if (operand instanceof Cells cells && cells.size() == 1 && !(cells instanceof ArrayValue)) {
                ErrorSignal.require(ErrorSignal.checked(cells.at(0, 0)) instanceof Num, Err.VALUE);
            }
        }
    }

    /** Of the first two arguments from an index. Different sizes are #N/A. */
    public static Pairs pairs(Args args, int index) {
        Cells first = args.cells(index);
        Cells second = args.cells(index + 1);
        requireArrays(List.of(first, second));
        ErrorSignal.require(first.size() == second.size(), Err.NA);
        ArrayValue.requireSize(first.rows(), first.columns());
        DoubleStream.Builder left = DoubleStream.builder();
        DoubleStream.Builder right = DoubleStream.builder();
        for (int i = 0; i < first.size(); i++) {
            Scalar one = ErrorSignal.checked(first.nth(i));
            if (ErrorSignal.checked(second.nth(i)) instanceof Num b && one instanceof Num a) {
                left.add(a.value());
                right.add(b.value());
            }
        }
        return new Pairs(left.build().toArray(), right.build().toArray());
    }

    /** The rows of an array that holds only numbers. Anything else is #VALUE!. */
    public static double[][] matrix(Cells cells) {
        ArrayValue.requireSize(cells.rows(), cells.columns());
        double[][] matrix = new double[cells.rows()][cells.columns()];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[row].length; column++) {
                if (!(ErrorSignal.checked(cells.at(row, column)) instanceof Num number)) {
                    throw new ErrorSignal(Err.VALUE);
                }
                matrix[row][column] = number.value();
            }
        }
        return matrix;
    }

    /** Every element, blanks too, row after row. */
    public static List<Scalar> all(Cells cells) {
        ArrayValue.requireSize(cells.rows(), cells.columns());
        return IntStream.range(0, (int) cells.size()).mapToObj(cells::nth).toList();
    }
}
