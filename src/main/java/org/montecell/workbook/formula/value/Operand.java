package org.montecell.workbook.formula.value;

import java.util.Arrays;
import java.util.Optional;

/** What a part of a formula gives. Most are {@link Cells}; the others are lambdas and sets of references. */
public interface Operand {
    /** A rectangle of values. A single value is one too, so every function takes arrays. Positions count from 0. */
    interface Cells extends Operand {
        int rows();

        int columns();

        Scalar at(int row, int column);

        /** Every row from here on repeats the one before. This spares work on the empty part of {@code A:A}. */
        default int varyingRows() {
            return rows();
        }

        default long size() {
            return (long) rows() * columns();
        }

        /** Counting row after row. */
        default Scalar nth(int index) {
            int columns = columns();
            return columns == 1 ? at(index, 0) : at(index / columns, index % columns);
        }

        /** As part of a larger array: a single row or column repeats, and beyond any other is #N/A. */
        default Scalar stretched(int row, int column) {
            int r = rows() == 1 ? 0 : row;
            int c = columns() == 1 ? 0 : column;
            return r < rows() && c < columns() ? at(r, c) : Err.NA;
        }
    }

    /** One value. */
    sealed interface Scalar extends Cells {
        @Override
        default int rows() {
            return 1;
        }

        @Override
        default int columns() {
            return 1;
        }

        @Override
        default Scalar at(int row, int column) {
            return this;
        }
    }

    /** A finite number. */
    record Num(double value) implements Scalar {
        public static final Num ZERO = new Num(0);

        /** Excel has no infinity, NaN, subnormal number or negative zero. */
        public static Scalar of(double value) {
            if (!Double.isFinite(value)) {
                return Err.NUM;
            }
            return Math.abs(value) < Double.MIN_NORMAL ? ZERO : new Num(value);
        }
    }

    /** Text, which may be empty. */
    record Text(String value) implements Scalar {
        public static final int MAX_LENGTH = 32_767;
        public static final Text EMPTY = new Text("");

        /** The text, or #VALUE! if no cell could hold it. */
        public static Scalar of(String value) {
            return value.length() > MAX_LENGTH ? Err.VALUE : new Text(value);
        }
    }

    /** A logical value. */
    enum Bool implements Scalar {
        FALSE,
        TRUE;

        public static Bool of(boolean truth) {
            return truth ? TRUE : FALSE;
        }
    }

    /** No value. */
    enum Empty implements Scalar {
        BLANK,
        /** An argument that was left out. */
        OMITTED
    }

    /** Excel's errors. They are values, which IFERROR can catch. */
    enum Err implements Scalar {
        NULL("#NULL!", 1),
        DIV0("#DIV/0!", 2),
        VALUE("#VALUE!", 3),
        REF("#REF!", 4),
        NAME("#NAME?", 5),
        NUM("#NUM!", 6),
        NA("#N/A", 7),
        SPILL("#SPILL!", 9),
        CALC("#CALC!", 14);

        private final String code;
        private final int type;

        Err(String code, int type) {
            this.code = code;
            this.type = type;
        }

        public static Optional<Err> spelt(String code) {
            return Arrays.stream(values())
                    .filter(error -> error.code.equalsIgnoreCase(code))
                    .findFirst();
        }

        public String code() {
            return code;
        }

        /** What ERROR.TYPE gives. */
        public int type() {
            return type;
        }
    }
}
