/** The choice among the pricing methods. */
package org.montecell.finance.pricing;
