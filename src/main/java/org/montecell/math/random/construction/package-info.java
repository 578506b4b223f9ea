/** Building Brownian paths from normal draws. */
package org.montecell.math.random.construction;
