/** Bonds, caps and swaptions. */
package org.montecell.finance.product.rate;
