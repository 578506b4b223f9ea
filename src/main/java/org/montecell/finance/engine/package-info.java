/**
 * The interface of a pricing method, with its settings and its report. No engine asks what type a model or product
 * has.
 */
package org.montecell.finance.engine;
