/** Distributions on the line. */
package org.montecell.math.random.distribution;
