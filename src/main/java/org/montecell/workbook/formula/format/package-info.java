/** Excel's number formats, as TEXT applies them. A code that is not understood is refused, and never approximated. */
package org.montecell.workbook.formula.format;
