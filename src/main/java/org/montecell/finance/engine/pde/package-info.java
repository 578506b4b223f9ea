/** Pricing by finite differences, under a model of one state. */
package org.montecell.finance.engine.pde;
