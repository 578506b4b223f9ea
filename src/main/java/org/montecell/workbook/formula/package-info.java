/** Excel's formula language: the interpreter and its operators. It knows nothing of files or of the order of cells. */
package org.montecell.workbook.formula;
