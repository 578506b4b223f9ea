package org.montecell.workbook.formula.value;

import java.util.List;
import org.montecell.workbook.formula.value.Operand.Err;

/** Several areas as one argument: {@code (A1:A3,C1:C3)} or {@code Jan:Dec!B2}. */
public record ReferenceList(List<Reference> areas) implements Operand {
    public ReferenceList {
        areas = List.copyOf(areas);
    }

    /** The areas of any kind of reference. Anything else is #VALUE!. */
    public static List<Reference> areasOf(Operand operand) {
        if (operand instanceof ReferenceList list) {
            return list.areas;
        }
        if (operand instanceof Reference reference) {
            return List.of(reference);
        }
        throw new ErrorSignal(operand instanceof Err error ? error : Err.VALUE);
    }
}
