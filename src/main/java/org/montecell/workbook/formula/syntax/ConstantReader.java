package org.montecell.workbook.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** Reads numbers, text, errors and arrays of constants. */
final class ConstantReader {
    private ConstantReader() {}

    static Scalar number(FormulaCursor text) {
        int start = text.position();
        text.skipDigits();
        text.take('.');
        text.skipDigits();
        if (text.take("E+") || text.take("E-") || text.take("E")) {
            text.skipDigits();
        }
        try {
            return Num.of(Double.parseDouble(text.since(start)));
        } catch (NumberFormatException malformed) {
            throw text.unexpected();
        }
    }

    static Err error(FormulaCursor text) {
        for (Err error : Err.values()) {
            if (text.take(error.code())) {
                return error;
            }
        }
        throw text.unexpected();
    }

    /** Commas part the columns, and semicolons the rows. */
    static Cells array(FormulaCursor text) {
        text.expect('{');
        List<List<Scalar>> rows = new ArrayList<>();
        do {
            List<Scalar> row = new ArrayList<>();
            do {
                text.skipSpace();
                row.add(element(text));
                text.skipSpace();
            } while (text.take(','));
            rows.add(row);
            NotComputed.unless(
                    row.size() == rows.get(0).size(), "it cannot be read: the rows of an array differ in length");
        } while (text.take(';'));
        text.expect('}');
        return ArrayValue.of(
                rows.size(), rows.get(0).size(), (row, column) -> rows.get(row).get(column));
    }

    private static Scalar element(FormulaCursor text) {
        if (text.peek() == '"') {
            return new Text(text.quoted());
        }
        if (text.peek() == '#') {
            return error(text);
        }
        if (Character.isLetter(text.peek())) {
            return Coercion.logical(text.word()).orElseThrow(text::unexpected);
        }
        boolean negative = !text.take('+') && text.take('-');
        Scalar size = number(text);
        return negative && size instanceof Num number ? Num.of(-number.value()) : size;
    }
}
