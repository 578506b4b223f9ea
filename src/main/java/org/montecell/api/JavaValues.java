package org.montecell.api;

import java.lang.reflect.Array;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Turns plain Java values into the cells of an argument, or into a value in a block's text form. */
final class JavaValues {
    private JavaValues() {}

    /** A sequence is a row, and a sequence of sequences is a range. A block is its text. Null omits the argument. */
    static Grid asArgument(@Nullable Object value, Predicate<Object> isBlock) {
        if (value == null) {
            return Grid.OMITTED;
        }
        if (value instanceof Table table) {
            return table.grid();
        }
        if (!isSequence(value) || needsBrackets(items(value))) {
            return Grid.of(cell(value, isBlock));
        }
        GridBuilder grid = new GridBuilder();
        for (Object row : holdsRows(items(value)) ? items(value) : List.of(value)) {
            items(row).forEach(item -> grid.add(cell(item, isBlock)));
            grid.endRow();
        }
        return grid.build();
    }

    /** What follows the equals sign of a key. */
    static String asText(@Nullable Object value) {
        if (value == null) {
            throw new InvalidInputException("the value is null. Give empty text for the default");
        }
        if (value instanceof Table table) {
            Grid grid = table.grid();
            // One date alone must not be read as a count.
            return grid.date(0, 0)
                    .filter(any -> grid.cells() == 1)
                    .map(LocalDate::toString)
                    .orElseGet(() -> TextSyntax.write(grid));
        }
        return isSequence(value) ? bracketed(items(value)) : TextSyntax.write(Grid.of(scalar(value)));
    }

    /** As bare cells, {@code [2]} would be a count of dates, and a curve of one pillar would be a list of two. */
    private static boolean needsBrackets(List<?> items) {
        if (items.size() != 1) {
            return false;
        }
        if (!holdsRows(items)) {
            return items.get(0) instanceof Number;
        }
        List<?> row = items(items.get(0));
        return row.size() == 2 && row.stream().allMatch(Number.class::isInstance);
    }

    /** A sequence within one cell, such as a trade's fixings in a book, is typed there as a list. */
    private static Value cell(@Nullable Object value, Predicate<Object> isBlock) {
        if (value != null && isBlock.test(value)) {
            return Value.text(value.toString());
        }
        return value != null && isSequence(value) ? Value.text(bracketed(items(value))) : scalar(value);
    }

    private static String bracketed(List<?> items) {
        if (items.isEmpty()) {
            return "";
        }
        return holdsRows(items)
                ? items.stream().map(row -> list(items(row))).collect(Collectors.joining(", ", "[", "]"))
                : list(items);
    }

    private static String list(List<?> items) {
        return items.stream()
                .map(JavaValues::scalar)
                .map(item -> item instanceof Value.Text text
                        ? '"' + text.text().replace("\"", "\"\"") + '"'
                        : item.display())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static Value scalar(@Nullable Object value) {
        if (value == null) {
            return Value.Blank.CELL;
        }
        if (value instanceof Number number) {
            return new Value.Numeric(Require.finite("a number", number.doubleValue()));
        }
        if (value instanceof Boolean truth) {
            return new Value.Logical(truth);
        }
        if (value instanceof LocalDate date) {
            return Value.text(date.toString());
        }
        if (value instanceof CharSequence text) {
            return Value.text(text.toString());
        }
        throw new InvalidInputException("a " + value.getClass().getTypeName()
                + " cannot stand here. Give a number, a LocalDate, text, a boolean, a list of them or a list of rows");
    }

    private static boolean holdsRows(List<?> items) {
        return !items.isEmpty() && items.stream().allMatch(item -> item != null && isSequence(item));
    }

    private static boolean isSequence(Object value) {
        return value instanceof List || value.getClass().isArray();
    }

    /** A list, or a view of an array of any element type. */
    private static List<?> items(Object sequence) {
        if (sequence instanceof List<?> list) {
            return list;
        }
        return new AbstractList<Object>() {
            @Override
            public Object get(int index) {
                return Array.get(sequence, index);
            }

            @Override
            public int size() {
                return Array.getLength(sequence);
            }
        };
    }
}
