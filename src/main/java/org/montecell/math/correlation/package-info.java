/** Checking, estimating and factoring correlation matrices. */
package org.montecell.math.correlation;
