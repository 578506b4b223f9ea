package org.montecell.catalogue.cell;

import org.montecell.math.check.Decimals;

/** What one cell holds. */
public sealed interface Value {

    /** Text, or a blank if it is only space: hosts send an empty cell as empty text. */
    static Value text(String text) {
        return Words.strip(text).isEmpty() ? Blank.CELL : new Text(text);
    }

    /** The value as a spreadsheet would show it, with a number at full precision. */
    String display();

    default boolean isBlank() {
        return this instanceof Blank;
    }

    /** About how much memory it holds, beyond its place in a grid. */
    default long bytes() {
        return this instanceof Numeric || isBlank() ? 0 : 64 + 2L * display().length();
    }

    /** A finite number. */
    record Numeric(double number) implements Value {
        @Override
        public String display() {
            return Decimals.exact(number);
        }
    }

    /** Text, which may spell a number. */
    record Text(String text) implements Value {
        @Override
        public String display() {
            return text;
        }
    }

    /** TRUE or FALSE. */
    record Logical(boolean truth) implements Value {
        @Override
        public String display() {
            return truth ? "TRUE" : "FALSE";
        }
    }

    /** An empty cell. */
    enum Blank implements Value {
        CELL;

        @Override
        public String display() {
            return "";
        }
    }

    /** A spreadsheet error, such as {@code #N/A}. */
    record ErrorCode(String code) implements Value {
        @Override
        public String display() {
            return code;
        }
    }
}
