package org.montecell.catalogue.cell;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.date.Tenor;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * An argument or a key's value, with the name that refusals give it. Its methods coerce it to what is needed.
 *
 * @param today the valuation date, from which a date or tenor becomes a time
 */
public record Input(String name, Grid grid, Optional<LocalDate> today) {
    /** Whole numbers up to this size are exact in a cell. */
    private static final double MAX_WHOLE = 0x1p53 - 1;

    public Input(String name, Grid grid) {
        this(name, grid, Optional.empty());
    }

    public Input asOf(Optional<LocalDate> date) {
        return new Input(name, grid, date);
    }

    /** Refuses if any cell holds a spreadsheet error. */
    public Input requireNoErrors() {
        for (int row = 0; row < grid.rows() && !grid.isAllNumbers(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                if (grid.get(row, column) instanceof Value.ErrorCode error) {
                    throw new InvalidInputException(nameAt(row, column) + " is the error " + error.code());
                }
            }
        }
        return this;
    }

    /** The same input with a list or matrix that was typed as text spread into cells. */
    public Input spread() {
        Grid cells = grid.trimmed();
        if (cells.cells() == 1 && cells.get(0, 0) instanceof Value.Text text && TextSyntax.isList(text.text())) {
            return new Input(name, InvalidInputException.within(name, () -> TextSyntax.list(text.text())), today);
        }
        return this;
    }

    /** Whether it is a typed list of nothing, such as {@code []}. */
    public boolean isEmptyList() {
        try {
            return grid.get(0, 0) instanceof Value.Text text
                    && TextSyntax.isList(text.text())
                    && text.text().chars().noneMatch(Character::isLetterOrDigit)
                    && cells().grid.cells() == 0;
        } catch (InvalidInputException noList) {
            return false;
        }
    }

    /** Whether it was typed as rows, {@code [[1, 2]]}, which tells a table of one row from a list. */
    public boolean isWrittenAsRows() {
        return grid.get(0, 0) instanceof Value.Text text && TextSyntax.isMatrix(text.text());
    }

    /** The cells, with typed lists spread and trailing blanks dropped. */
    public Input cells() {
        return new Input(name, spread().grid.trimmed(), today);
    }

    /** One cell, named by its position. */
    public Input at(int row, int column) {
        return new Input(nameAt(row, column), Grid.of(grid.get(row, column)), today);
    }

    public double number() {
        return number(name, single(() -> "a number"));
    }

    /** The number in one cell. Faster than {@code at(row, column).number()}, for large ranges. */
    public double numberAt(int row, int column) {
        Value value = grid.get(row, column);
        return value instanceof Value.Numeric numeric ? numeric.number() : number(nameAt(row, column), value);
    }

    public long wholeNumber() {
        double number = number();
        Require.that(number == Math.rint(number), name, number, "be a whole number");
        return (long) Require.that(Math.abs(number) <= MAX_WHOLE, name, number, "be below the limit of 2^53 in size");
    }

    public long wholeNumberFrom(long least) {
        long number = wholeNumber();
        Require.that(number >= least, name, (double) number, "be at least " + least);
        return number;
    }

    /** Hosts send TRUE as a boolean, as 1 or as text. */
    public boolean truth() {
        String word = Words.normalise(single(() -> "true or false").display());
        return switch (word) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default ->
                throw new InvalidInputException(name + " is " + Words.quote(word) + ", but must be true or false");
        };
    }

    public String text() {
        return Words.strip(single(() -> "text").display());
    }

    public <E extends Enum<E>> E keyword(Class<E> type) {
        return Words.choose(
                name,
                single(() -> "one of " + Words.choices(type)).display(),
                List.of(type.getEnumConstants()),
                Words::of);
    }

    /** Whether it is this one keyword. */
    public boolean isWord(String word) {
        Grid cells = grid.trimmed();
        return cells.cells() == 1 && Words.normalise(cells.get(0, 0).display()).equals(word);
    }

    /** Whether {@link #truth} can read it. */
    public boolean isTruth() {
        return Stream.of("true", "yes", "1", "false", "no", "0").anyMatch(this::isWord);
    }

    /** A date, as text or as a serial number. */
    public LocalDate date() {
        return typedDate().orElseGet(() -> {
            if (single(() -> "a date") instanceof Value.Numeric || NumberText.isNumber(text())) {
                return DateText.ofSerial(name, number());
            }
            throw new InvalidInputException(
                    name + " is " + Words.quote(text()) + ", but must be a date, such as 2027-10-15");
        });
    }

    /** The date, if it is text in the shape of one. */
    public Optional<LocalDate> typedDate() {
        return single(() -> "a date or a time") instanceof Value.Text text
                ? DateText.date(name, text.text())
                : Optional.empty();
    }

    /** The tenor, if it is one. */
    public Optional<Tenor> tenor() {
        return single(() -> "a tenor or a time") instanceof Value.Text text
                ? DateText.tenor(text.text())
                : Optional.empty();
    }

    /** The cells of a row or a column, each named by its position. */
    public List<Input> items() {
        Input list = list();
        return IntStream.range(0, list.grid.cells())
                .mapToObj(i -> list.at(i / list.grid.columns(), i % list.grid.columns()))
                .toList();
    }

    /** A rectangle of numbers. */
    public double[][] matrix() {
        Input table = cells();
        return IntStream.range(0, table.grid.rows())
                .mapToObj(row -> IntStream.range(0, table.grid.columns())
                        .mapToDouble(column -> table.numberAt(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A row or a column of text. */
    public List<String> texts() {
        return items().stream().map(Input::text).toList();
    }

    private Input list() {
        Input list = cells();
        if (list.grid.rows() > 1 && list.grid.columns() > 1) {
            throw new InvalidInputException(name + " has " + list.shape() + ", but must be a single row or column");
        }
        return list;
    }

    /** A row or a column of numbers. */
    public double[] numbers() {
        Input list = list();
        Grid cells = list.grid;
        return IntStream.range(0, cells.cells())
                .mapToDouble(i -> list.numberAt(i / cells.columns(), i % cells.columns()))
                .toArray();
    }

    /** "2 rows by 3 columns". */
    public String shape() {
        return grid.rows()
                + (grid.rows() == 1 ? " row by " : " rows by ")
                + grid.columns()
                + (grid.columns() == 1 ? " column" : " columns");
    }

    private Value single(Supplier<String> expected) {
        Grid cells = grid.cells() == 1 && grid.isAllNumbers() ? grid : cells().grid;
        if (cells.cells() == 0) {
            throw new InvalidInputException(name + " is blank, but must be " + expected.get());
        }
        if (cells.cells() > 1) {
            throw new InvalidInputException(
                    name + " has " + cells.cells() + " values, but must be one: " + expected.get());
        }
        return cells.get(0, 0);
    }

    private static double number(String name, Value value) {
        if (value instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        if (value instanceof Value.Text text) {
            return NumberText.parse(name, text.text());
        }
        throw new InvalidInputException(
                name + " is " + (value.isBlank() ? "blank" : value.display()) + ", but must be a number");
    }

    private String nameAt(int row, int column) {
        if (grid.rows() > 1 && grid.columns() > 1) {
            return name + " at row " + (row + 1) + ", column " + (column + 1);
        }
        return grid.cells() <= 1 ? name : name + " at position " + (row + column + 1);
    }
}
