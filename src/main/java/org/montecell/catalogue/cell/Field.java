package org.montecell.catalogue.cell;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.math.check.InvalidInputException;

/**
 * The declaration of a function's argument or a block's key. Help, metadata and reading all come from it.
 *
 * @param fallback the text that an omitted or blank optional field reads as; empty if its reader takes a blank
 * @param example a value to show in a block that is ready to copy; empty for none
 * @param slip the likely mistake in a key's value that a report warns of
 */
public record Field<T>(
        String name,
        String help,
        Presence presence,
        String fallback,
        String example,
        Function<Input, T> reader,
        Optional<Slip> slip) {
    /** Whether a field may be left out, or left blank. */
    public enum Presence {
        REQUIRED,
        MAY_BE_BLANK,
        MAY_HOLD_ERRORS,
        OPTIONAL
    }

    public static <T> Field<T> required(String name, String help, Function<Input, T> reader) {
        return new Field<>(name, help, Presence.REQUIRED, "", "", reader, Optional.empty());
    }

    /** A range that must be given, though all its cells may be blank. */
    public static <T> Field<T> requiredEvenIfBlank(String name, String help, Function<Input, T> reader) {
        return new Field<>(name, help, Presence.MAY_BE_BLANK, "", "", reader, Optional.empty());
    }

    /** A range in which an error cell fails only its own row or cell of the result, so the reader must look for them. */
    public static <T> Field<T> rowByRow(String name, String help, Function<Input, T> reader) {
        return new Field<>(name, help, Presence.MAY_HOLD_ERRORS, "", "", reader, Optional.empty());
    }

    /** A field whose default is written as a user would write it. */
    public static <T> Field<T> withDefault(String name, String fallback, String help, Function<Input, T> reader) {
        return new Field<>(name, help, Presence.OPTIONAL, fallback, fallback, reader, Optional.empty());
    }

    /** A field with no default value. */
    public static <T> Field<Optional<T>> optional(String name, String help, Function<Input, T> reader) {
        return withDefault(
                name, "", help, input -> input.grid().isBlank() ? Optional.empty() : Optional.of(reader.apply(input)));
    }

    public Field<T> withExample(String value) {
        return new Field<>(name, help, presence, fallback, value, reader, slip);
    }

    public Field<T> warningOf(Slip likely) {
        return new Field<>(name, help, presence, fallback, example, reader, Optional.of(likely));
    }

    public boolean isOptional() {
        return presence == Presence.OPTIONAL;
    }

    /** The help, and the default if there is one. */
    public String description() {
        return fallback.isEmpty() ? help : help + " Default " + fallback + ".";
    }

    public T read(Grid given) {
        return read(new Input(name, given));
    }

    public T read(Input given) {
        Grid grid = (presence == Presence.MAY_HOLD_ERRORS ? given : given.requireNoErrors()).grid();

        if (!grid.isBlank() || (presence == Presence.MAY_BE_BLANK && grid.cells() > 0)) {
            return reader.apply(given);
        }
        if (!isOptional()) {
            throw new InvalidInputException(
                    given.name() + " is " + (grid.cells() == 0 ? "missing" : "blank") + ", but is required");
        }
        return reader.apply(new Input(given.name(), Grid.of(fallback), given.today()));
    }
}
