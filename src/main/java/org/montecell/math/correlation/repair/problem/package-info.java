/** What a repair is asked for, and what a method returns. */
package org.montecell.math.correlation.repair.problem;
