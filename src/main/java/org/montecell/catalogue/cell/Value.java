package org.montecell.catalogue.cell;

import org.jspecify.annotations.Nullable;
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

    /**
     * A spreadsheet error, such as {@code #N/A}. A sheet keeps only the code, so errors with the same code are equal.
     *
     * @param reason why a cell of one of our results failed; otherwise empty
     */
    record ErrorCode(String code, String reason) implements Value {
        public ErrorCode(String code) {
            this(code, "");
        }

        /** The cell of a result that failed alone. */
        public static ErrorCode because(String reason) {
            return new ErrorCode("#VALUE!", reason);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ErrorCode that && code.equals(that.code);
        }

        @Override
        public int hashCode() {
            return code.hashCode();
        }

        @Override
        public long bytes() {
            return 64 + 2L * (code.length() + reason.length());
        }

        @Override
        public String display() {
            return code;
        }
    }
}
