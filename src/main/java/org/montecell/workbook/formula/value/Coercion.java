package org.montecell.workbook.formula.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** How Excel converts one value to the type that an operator or a function needs. An error is signalled. */
public final class Coercion {
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private Coercion() {}

    public static double number(Scalar value, WorkbookDates dates) {
        if (value instanceof Num number) {
            return number.value();
        }
        if (value instanceof Text text) {
            return TypedText.number(text.value(), dates).orElseThrow(() -> new ErrorSignal(Err.VALUE));
        }
        return ErrorSignal.checked(value) == Bool.TRUE ? 1 : 0;
    }

    public static String text(Scalar value) {
        if (value instanceof Text text) {
            return text.value();
        }
        if (value instanceof Num number) {
            return NumberToTextConverter.toText(number.value());
        }
        return ErrorSignal.checked(value) instanceof Bool truth ? truth.name() : "";
    }

    public static boolean truth(Scalar value) {
        if (value instanceof Num number) {
            return number.value() != 0;
        }
        if (value instanceof Text text) {
            return logical(text.value()).orElseThrow(() -> new ErrorSignal(Err.VALUE)) == Bool.TRUE;
        }
        return ErrorSignal.checked(value) == Bool.TRUE;
    }

    /** The logical value that text spells, if any. */
    public static Optional<Bool> logical(String text) {
        boolean truth = text.equalsIgnoreCase("TRUE");
        return truth || text.equalsIgnoreCase("FALSE") ? Optional.of(Bool.of(truth)) : Optional.empty();
    }

    /** A lambda or several areas, where a rectangle is needed, is #VALUE!. */
    public static Cells cells(Operand operand) {
        if (operand instanceof Cells cells) {
            return cells;
        }
        NotComputed.unless(!(operand instanceof ReferenceArray), "it uses an array of references as values");
        return Err.VALUE;
    }

    /** The 15 significant digits that Excel shows, compares and rounds. */
    public static BigDecimal shown(double number) {
        return new BigDecimal(number, FIFTEEN_DIGITS);
    }

    /**
     * The last addition of a formula or of SUM. Excel makes it 0 if the terms cancel in all but their last three bits,
     * so that 0.3 - 0.2 - 0.1 is 0.
     */
    public static double finalSum(double left, double right) {
        double sum = left + right;
        return Math.getExponent(left) - Math.getExponent(sum) >= 50 ? 0 : sum;
    }
}
