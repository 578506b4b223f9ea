/** The wing that prices. It works in doubles and years, and knows nothing of cells, JSON or workbooks. */
package org.montecell.finance;
