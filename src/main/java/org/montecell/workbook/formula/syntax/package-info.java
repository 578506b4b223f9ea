/** Excel's grammar, as files store it: from the text of a formula to its tree. */
package org.montecell.workbook.formula.syntax;
