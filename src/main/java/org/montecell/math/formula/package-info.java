/** The spreadsheet-like language in which users write payoffs and diffusions. It compiles to that graph. */
package org.montecell.math.formula;
