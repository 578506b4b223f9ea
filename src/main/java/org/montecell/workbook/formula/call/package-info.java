/** How a built-in function is declared and called: its signature, its arguments, and its spread over arrays. */
package org.montecell.workbook.formula.call;
