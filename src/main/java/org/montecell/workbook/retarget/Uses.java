package org.montecell.workbook.retarget;

import java.util.List;
import java.util.Set;
import org.montecell.catalogue.function.CellFunction;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/**
 * How a workbook uses our functions.
 *
 * @param arrays the first cell of each array formula that calls one
 * @param refersToSpills whether any formula has a reference such as {@code A1#}
 */
record Uses(Set<CellFunction> functions, List<CTCell> arrays, boolean refersToSpills) {}
