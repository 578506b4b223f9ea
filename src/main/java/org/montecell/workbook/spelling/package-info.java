/** Finding function names in a formula's text. It depends on nothing, so LibreOffice can load it. */
package org.montecell.workbook.spelling;
