/** A user's own payoff, written as a formula. */
package org.montecell.finance.product.formula;
