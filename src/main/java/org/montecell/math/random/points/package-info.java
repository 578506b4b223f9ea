/** What every generator and sampler implements. */
package org.montecell.math.random.points;
