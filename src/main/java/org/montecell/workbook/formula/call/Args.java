package org.montecell.workbook.formula.call;

import java.util.Arrays;
import java.util.List;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.LambdaValue;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.WorkbookDates;

/** The arguments of one call, counted from 0. One that is not of the type asked for signals Excel's error. */
public final class Args {
    private final Operand[] values;
    private final Caller caller;
    private final ArrayMode mode;

    Args(Operand[] values, Caller caller, ArrayMode mode) {
        this.values = values;
        this.caller = caller;
        this.mode = mode;
    }

    public Caller caller() {
        return caller;
    }

    public ArrayMode mode() {
        return mode;
    }

    public WorkbookDates dates() {
        return caller.dates();
    }

    /** How many are listed, even if left empty. */
    public int count() {
        return values.length;
    }

    /** Whether it is listed and not left empty. */
    public boolean has(int index) {
        return index < values.length && values[index] != Empty.OMITTED;
    }

    public Operand get(int index) {
        Operand value = index < values.length ? values[index] : Empty.OMITTED;
        return value instanceof Deferred deferred ? deferred.compute() : value;
    }

    public List<Operand> from(int first) {
        return Arrays.asList(values).subList(first, values.length);
    }

    /** A rectangle, which may be a lone error. */
    public Cells cellsOrError(int index) {
        return Coercion.cells(get(index));
    }

    public Cells cells(int index) {
        Cells cells = cellsOrError(index);
        return cells instanceof Scalar value ? ErrorSignal.checked(value) : cells;
    }

    public Reference reference(int index) {
        if (cells(index) instanceof Reference reference) {
            return reference;
        }
        throw new ErrorSignal(Err.VALUE);
    }

    /** A lambda that takes so many arguments. */
    public LambdaValue lambda(int index, int arguments) {
        Operand value = get(index);
        if (value instanceof LambdaValue lambda && lambda.takes(arguments)) {
            return lambda;
        }
        throw new ErrorSignal(value instanceof Err error ? error : Err.VALUE);
    }

    public Scalar scalar(int index) {
        return cellsOrError(index).at(0, 0);
    }

    public double number(int index) {
        return Coercion.number(scalar(index), dates());
    }

    public double number(int index, double ifOmitted) {
        return has(index) ? number(index) : ifOmitted;
    }

    /** As the older functions read an optional number: one that is listed but left empty is 0. */
    public double listed(int index, double ifUnlisted) {
        return index < values.length ? number(index) : ifUnlisted;
    }

    /** Without its fraction. */
    public double whole(int index) {
        double number = number(index);
        return number < 0 ? Math.ceil(number) + 0.0 : Math.floor(number);
    }

    /** Without its fraction, and at most a billion in size, so that two can be added. */
    public int integer(int index) {
        return (int) Math.max(-1e9, Math.min(1e9, number(index)));
    }

    public int integer(int index, int ifOmitted) {
        return has(index) ? integer(index) : ifOmitted;
    }

    /** The serial number of a whole day. */
    public int date(int index) {
        return dates().whole(number(index));
    }

    public String text(int index) {
        return Coercion.text(scalar(index));
    }

    public boolean truth(int index) {
        return Coercion.truth(scalar(index));
    }

    public boolean truth(int index, boolean ifOmitted) {
        return has(index) ? truth(index) : ifOmitted;
    }

    /** As {@link #listed}, for a logical value that is TRUE unless listed. */
    public boolean trueUnlessListed(int index) {
        return index >= values.length || truth(index);
    }
}
