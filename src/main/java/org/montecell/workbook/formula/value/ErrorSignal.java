package org.montecell.workbook.formula.value;

import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** Ends a function or an operator early, with one of Excel's errors as its result. */
public final class ErrorSignal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Err error;

    public ErrorSignal(Err error) {
        super(error.code(), null, false, false);
        this.error = error;
    }

    public static void require(boolean condition, Err otherwise) {
        if (!condition) {
            throw new ErrorSignal(otherwise);
        }
    }

    /** Gives #NUM! unless the arguments are in the function's domain. */
    public static void domain(boolean condition) {
        require(condition, Err.NUM);
    }

    /** The value, unless it is an error. */
    public static Scalar checked(Scalar value) {
        if (value instanceof Err error) {
            throw new ErrorSignal(error);
        }
        return value;
    }

    public Err error() {
        return error;
    }
}
