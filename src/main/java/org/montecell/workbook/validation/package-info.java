/** Check sheets, baselines, comparisons, and their reports. */
package org.montecell.workbook.validation;
