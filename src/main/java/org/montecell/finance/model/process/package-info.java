/** Processes that have paths but price nothing. */
package org.montecell.finance.model.process;
