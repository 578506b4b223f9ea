/**
 * Closed forms in plain terms. Models offer what they need through {@code AnalyticModel}, and products put the two
 * together.
 */
package org.montecell.finance.analytic;
