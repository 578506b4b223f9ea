/** Averaging any function of the random draws, with an honest error and the same bits on any number of threads. */
package org.montecell.finance.engine.sampling;
