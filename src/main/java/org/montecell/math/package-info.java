/** The wing of mathematics that has nothing to do with finance. */
package org.montecell.math;
