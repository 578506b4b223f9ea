/** The wing that reads, recalculates, checks and writes workbooks with no spreadsheet program. */
package org.montecell.workbook;
