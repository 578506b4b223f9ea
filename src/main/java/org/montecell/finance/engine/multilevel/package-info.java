/** Pricing by multilevel and multi-index Monte Carlo. */
package org.montecell.finance.engine.multilevel;
