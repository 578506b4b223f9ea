/** Estimating Greeks, and choosing a valid method for each. */
package org.montecell.finance.engine.greeks;
