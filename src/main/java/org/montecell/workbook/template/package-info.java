/** The means of writing a workbook: sheets, styles and charts. */
package org.montecell.workbook.template;
