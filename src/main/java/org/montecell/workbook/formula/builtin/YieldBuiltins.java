package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;

/** Present values and rates of return of a series of cash flows. */
final class YieldBuiltins {
    /** Amounts, each with its time in periods or years. */
    private static final class Flows {
        private final double[] amounts;
        private final double[] times;

        Flows(double[] amounts, IntToDoubleFunction time) {
            this.amounts = amounts;
            times = IntStream.range(0, amounts.length).mapToDouble(time).toArray();
        }

        double value(double rate) {
            return ExcelArithmetic.sum(
                    amounts.length, i -> amounts[i] == 0 ? 0 : amounts[i] / StrictMath.pow(1 + rate, times[i]));
        }

        double rateOfReturn(double guess, String function) {
            ErrorSignal.domain(ExcelArithmetic.least(amounts) < 0 && ExcelArithmetic.greatest(amounts) > 0);
            return RateSolver.from(guess, function, this::value);
        }
    }

    private YieldBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("NPV", "nr(r)", args -> {
            ErrorSignal.require(args.number(0) != -1, Err.DIV0);
            return new Flows(Samples.numbers(args.from(1), args.dates()), i -> i + 1).value(args.number(0));
        });
        family.number("IRR", "a[n]", args -> {
            ErrorSignal.require(args.number(1, 0.1) > -1, Err.VALUE);
            return new Flows(Samples.numbers(args, 0), i -> i).rateOfReturn(args.number(1, 0.1), "IRR");
        });
        family.number("MIRR", "ann", args -> {
            double[] amounts = Samples.numbers(args, 0);
            int last = amounts.length - 1;
            double cost =
                    -new Flows(Arrays.stream(amounts).map(x -> Math.min(0, x)).toArray(), i -> i).value(args.number(1));
            double gain = new Flows(
                            Arrays.stream(amounts).map(x -> Math.max(0, x)).toArray(), i -> i - last)
                    .value(args.number(2));
            return StrictMath.pow(ExcelArithmetic.divided(gain, cost), ExcelArithmetic.divided(1, last)) - 1;
        });
        family.number("XNPV", "waa", args -> {
            ErrorSignal.domain(args.number(0) > 0);
            return dated(args, 1, true).value(args.number(0));
        });
        family.number("XIRR", "aa[w]", args -> {
            ErrorSignal.require(args.cells(0).size() > 1, Err.NA);
            ErrorSignal.domain(args.number(2, 0.1) > -1);
            Flows flows = dated(args, 0, false);
            NotComputed.unless(
                    flows.amounts[0] != 0, "its XIRR starts with a cash flow of 0, for which Excel gives a wrong rate");
            return flows.rateOfReturn(args.number(2, 0.1), "XIRR");
        });
    }

    /** Times are in years of 365 days from the first date, which no other may precede. XNPV is strict about blanks. */
    private static Flows dated(Args args, int index, boolean strict) {
        double[][] columns = new double[2][];
        for (int i = 0; i < 2; i++) {
            Cells cells = args.cells(index + i);
            ErrorSignal.domain(cells.rows() == 1 || cells.columns() == 1);
            columns[i] = Samples.all(cells).stream()
                    .mapToDouble(value -> {
                        ErrorSignal.require(
                                ErrorSignal.checked(value) instanceof Num || (value instanceof Empty && !strict),
                                strict ? Err.NUM : Err.VALUE);
                        return Coercion.number(value, args.dates());
                    })
                    .toArray();
        }
        int[] days = Arrays.stream(columns[1]).mapToInt(args.dates()::whole).toArray();
        ErrorSignal.domain(days.length == columns[0].length
                && IntStream.range(0, days.length).allMatch(i -> days[i] >= days[0] || columns[0][i] == 0));
        return new Flows(columns[0], i -> (days[i] - days[0]) / 365.0);
    }
}
