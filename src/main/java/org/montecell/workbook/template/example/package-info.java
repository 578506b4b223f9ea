/** The workbooks that come with Montecell. */
package org.montecell.workbook.template.example;
