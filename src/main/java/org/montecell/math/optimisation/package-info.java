/** Minimisation and least squares. */
package org.montecell.math.optimisation;
