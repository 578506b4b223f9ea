/** Opening and saving workbooks safely, and the values stored in them. */
package org.montecell.workbook.file;
