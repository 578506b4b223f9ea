/** Options on equities and exchange rates. */
package org.montecell.finance.product.asset;
