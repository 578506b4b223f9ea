package org.montecell.workbook.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceArray;

/**
 * One of Excel's functions. Its body sees single values where the signature asks for them, and is spread over arrays here.
 *
 * @param family its heading in the manual
 */
public record Builtin(String name, String family, Signature signature, Function<Args, Operand> body) {
    /** The result for arguments that have been computed, each in the mode that its kind asks for. */
    public Operand call(Operand[] arguments, Caller caller, ArrayMode mode) {
        List<Cells> spread = new ArrayList<>(0);
        Operand[] given = arguments.clone();
        for (int i = 0; i < given.length; i++) {
            Signature.Kind kind = signature.kind(i);
            if (kind.isScalar()) {
                Cells cells = Coercion.cells(given[i]);
                boolean refused = kind == Signature.Kind.TOOLPAK && cells instanceof Reference && cells.size() > 1;
                given[i] = refused ? Err.VALUE : cells;
                if (cells.size() > 1 && !refused) {
                    spread.add(cells);
                }
            } else if (kind == Signature.Kind.EACH_RANGE && given[i] instanceof ReferenceArray references) {
                spread.add(ArrayValue.of(references.rows(), references.columns(), (row, column) -> Empty.BLANK));
            }
        }
        if (spread.isEmpty()) {
            return callAt(given, 0, 0, caller, mode);
        }
        if (name.equals("OFFSET") || name.equals("INDIRECT")) {
            Cells shape = ArrayValue.across(spread, (row, column) -> Empty.BLANK);
            return new ReferenceArray(
                    shape.rows(),
                    shape.columns(),
                    IntStream.range(0, (int) shape.size())
                            .mapToObj(i -> callAt(given, i / shape.columns(), i % shape.columns(), caller, mode))
                            .toList());
        }
        return ArrayValue.across(
                spread,
                (row, column) ->
                        Coercion.cells(callAt(given, row, column, caller, mode)).at(0, 0));
    }

    private Operand callAt(Operand[] given, int row, int column, Caller caller, ArrayMode mode) {
        try {
            Operand[] values = new Operand[given.length];
            for (int i = 0; i < given.length; i++) {
                Signature.Kind kind = signature.kind(i);
                if (kind.isScalar()) {
                    values[i] = converted(((Cells) given[i]).stretched(row, column), i, caller);
                } else {
                    values[i] = kind == Signature.Kind.EACH_RANGE && given[i] instanceof ReferenceArray references
                            ? references.stretched(row, column)
                            : given[i];
                }
            }
            return body.apply(new Args(values, caller, mode));
        } catch (ErrorSignal signal) {
            return signal.error();
        }
    }

    private Scalar converted(Scalar value, int index, Caller caller) {
        Signature.Kind kind = signature.kind(index);
        if (value instanceof Num || kind == Signature.Kind.ANY) {
            return value;
        }
        if (kind == Signature.Kind.TOOLPAK) {
            ErrorSignal.require(!(value instanceof Bool), Err.VALUE);
            ErrorSignal.require(value != Empty.OMITTED || index >= signature.required(), Err.NA);
        }
        boolean numeric = kind == Signature.Kind.NUMBER || kind == Signature.Kind.TOOLPAK;
        return numeric && value != Empty.OMITTED
                ? new Num(Coercion.number(value, caller.dates()))
                : ErrorSignal.checked(value);
    }
}
