/** The choice of generator, and tables of its points. */
package org.montecell.math.random;
