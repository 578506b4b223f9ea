/** Recalculating a workbook: reading its formulas, the order of their evaluation, spills, and saving the results. */
package org.montecell.workbook.recalc;
