package org.montecell.workbook.formula.syntax;

import org.apache.poi.ss.SpreadsheetVersion;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.syntax.FormulaNode.Address;
import org.montecell.workbook.formula.syntax.FormulaNode.Coordinate;

/** Reads {@code A1}, {@code $A$1:B2}, {@code A:C} and {@code 1:3}. */
final class AddressReader {
    private final FormulaCursor text;
    private final SpreadsheetVersion limits;

    AddressReader(FormulaCursor text, SpreadsheetVersion limits) {
        this.text = text;
        this.limits = limits;
    }

    /** The address that comes next. If none does, the position is unchanged. */
    @Nullable
    Address read(String sheet, String lastSheet) {
        int start = text.position();
        Coordinate left = column();
        Coordinate top = row();
        int end = text.position();
        boolean cell = left != null && top != null && endsHere();
        if (text.take(':')) {
            Coordinate right = column();
            Coordinate bottom = row();
            if ((left != null || top != null)
                    && (left == null) == (right == null)
                    && (top == null) == (bottom == null)
                    && endsHere()) {
                return new Address(
                        sheet,
                        lastSheet,
                        orEdge(top, 0),
                        orEdge(left, 0),
                        orEdge(bottom, limits.getLastRowIndex()),
                        orEdge(right, limits.getLastColumnIndex()));
            }
        }
        text.moveTo(cell ? end : start);
        return cell && top != null && left != null ? new Address(sheet, lastSheet, top, left, top, left) : null;
    }

    /** LOG10( is a function, and Q1!A1 starts with a sheet. */
    private boolean endsHere() {
        char next = text.peek();
        return !FormulaCursor.isNamePart(next) && next != '(' && next != '!' && next != '[';
    }

    private static Coordinate orEdge(@Nullable Coordinate written, int edge) {
        return written == null ? new Coordinate(edge, true) : written;
    }

    private @Nullable Coordinate column() {
        int start = text.position();
        boolean fixed = text.take('$');
        int number = 0;
        while (number <= limits.getMaxColumns() && text.peek() < 128 && Character.isLetter(text.peek())) {
            number = 26 * number + Character.toUpperCase(text.next()) - 'A' + 1;
        }
        return within(number, limits.getMaxColumns(), fixed, start);
    }

    private @Nullable Coordinate row() {
        int start = text.position();
        boolean fixed = text.take('$');
        int number = 0;
        while (number <= limits.getMaxRows() && FormulaCursor.isDigit(text.peek())) {
            number = 10 * number + text.next() - '0';
        }
        return within(number, limits.getMaxRows(), fixed, start);
    }

    private @Nullable Coordinate within(int number, int limit, boolean fixed, int start) {
        if (number >= 1 && number <= limit) {
            return new Coordinate(number - 1, fixed);
        }
        text.moveTo(start);
        return null;
    }
}
