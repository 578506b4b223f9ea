/**
 * The wing that joins spreadsheet programs to the catalogue. A host translates values and calls, and calculates
 * nothing.
 */
package org.montecell.host;
