package org.montecell.workbook.formula;

import java.util.List;
import org.montecell.workbook.formula.value.Operand;

/** What lies outside the workbook, for one formula: the clock, chance, and functions that are not Excel's own. */
public interface Surroundings {
    /** As {@link Caller#now}. */
    double now(String function);

    /** As {@link Caller#random}. */
    double random(String function);

    /** Whether {@link #callAddIn} answers to this name. */
    boolean hasAddIn(String function);

    Operand callAddIn(String function, List<Operand> arguments);
}
