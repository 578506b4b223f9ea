/** Models of the whole curve of instantaneous forward rates. */
package org.montecell.finance.model.rate.hjm;
