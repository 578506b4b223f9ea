/** Repair by searching over the angles of unit vectors. */
package org.montecell.math.correlation.repair.angles;
