package org.montecell.workbook.formula.call;

import org.montecell.workbook.formula.value.Operand;

/** An argument that is computed only if the function asks, as the branches of IF are. */
public interface Deferred extends Operand {
    Operand compute();
}
