/** Low-discrepancy sequences and Latin hypercubes. */
package org.montecell.math.random.quasi;
