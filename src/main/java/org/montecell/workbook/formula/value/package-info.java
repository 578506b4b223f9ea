/** What a formula computes with: arrays, references and errors, and Excel's rules for converting and comparing them. */
package org.montecell.workbook.formula.value;
