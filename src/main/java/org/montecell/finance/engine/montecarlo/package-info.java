/** Pricing by a single simulation, with its variance reduction. */
package org.montecell.finance.engine.montecarlo;
