/** Finding a valid correlation matrix near an invalid one. */
package org.montecell.math.correlation.repair;
