/** Functions of single numbers: the normal distribution, quadrature, interpolation and running moments. */
package org.montecell.math.numerics;
