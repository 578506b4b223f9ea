package org.montecell.workbook.recalc;

/**
 * The text of a formula. The cells of a shared formula have the same one.
 *
 * @param row that of the cell for which it is written
 * @param obstacle why it cannot be computed, or empty
 */
record StoredFormula(String text, int row, int column, String obstacle) {}
