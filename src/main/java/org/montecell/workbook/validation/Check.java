package org.montecell.workbook.validation;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * One row of a check sheet, after recalculation.
 *
 * @param address the cell of its actual value
 * @param formula that cell's, or empty
 * @param obstacle why its values cannot be trusted, or empty
 */
public record Check(String address, String formula, Map<Column, Value> values, String obstacle) {
    static final int DEFAULT_SIGMAS = 4;
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．－]");

    public Check {
        values = Map.copyOf(values);
    }

    public String text(Column column) {
        // Japanese keyboards type full-width digits.
        return FULL_WIDTH
                .matcher(Words.strip(value(column).display()))
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    }

    public String name() {
        return text(Column.NAME).isEmpty() ? address : text(Column.NAME);
    }

    /** Why it fails, if it does. */
    public Optional<String> failure() {
        try {
            return obstacle.isEmpty() ? mismatch() : Optional.of(obstacle);
        } catch (InvalidInputException unusable) {
            return Optional.ofNullable(unusable.getMessage());
        }
    }

    private Optional<String> mismatch() {
        for (Column column : Column.values()) {
            if (value(column) instanceof Value.ErrorCode error) {
                return Optional.of(column.title() + " is " + error.code());
            }
            if ((column == Column.ACTUAL || column == Column.EXPECTED)
                    && text(column).isEmpty()) {
                return Optional.of(column.title() + " is empty");
            }
        }
        String actual = text(Column.ACTUAL);
        String expected = text(Column.EXPECTED);
        if (!(value(Column.ACTUAL) instanceof Value.Numeric || value(Column.EXPECTED) instanceof Value.Numeric)
                && !(NumberText.isNumber(actual) && NumberText.isNumber(expected))) {
            boolean truth = value(Column.ACTUAL) instanceof Value.Logical;
            return (truth ? actual.equalsIgnoreCase(expected) : actual.equals(expected))
                    ? Optional.empty()
                    : Optional.of("the text differs");
        }
        double gap = Math.abs(number(Column.ACTUAL) - number(Column.EXPECTED));
        double allowed =
                size(Column.TOLERANCE, 0) + size(Column.SIGMAS, DEFAULT_SIGMAS) * size(Column.STANDARD_ERROR, 0);
        return gap <= allowed
                ? Optional.empty()
                : Optional.of("off by " + Decimals.rounded(gap, 6) + ", but only " + Decimals.rounded(allowed, 6)
                        + " is allowed");
    }

    private Value value(Column column) {
        return values.getOrDefault(column, Value.Blank.CELL);
    }

    private double number(Column column) {
        return value(column) instanceof Value.Numeric numeric
                ? numeric.number()
                : NumberText.parse(column.title(), text(column));
    }

    private double size(Column column, double ifEmpty) {
        return text(column).isEmpty() ? ifEmpty : Require.nonNegative(column.title(), number(column));
    }
}
