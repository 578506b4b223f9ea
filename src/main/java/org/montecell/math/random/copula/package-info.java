/** Dependent uniforms. */
package org.montecell.math.random.copula;
