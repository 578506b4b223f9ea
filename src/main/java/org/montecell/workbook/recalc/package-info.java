/** Evaluating a workbook's formulas. */
package org.montecell.workbook.recalc;
