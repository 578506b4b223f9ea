/** The spreadsheet functions. Each reads its arguments, calls the wings below, and lays out its result. */
package org.montecell.catalogue.function;
