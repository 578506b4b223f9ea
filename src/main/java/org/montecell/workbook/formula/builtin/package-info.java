/** Excel's own functions, a class or two for each family. {@code Builtins} lists them. */
package org.montecell.workbook.formula.builtin;
