/** Respelling a workbook's calls for another host. */
package org.montecell.workbook.retarget;
