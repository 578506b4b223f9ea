/** Running calculations side by side: parallel loops, turns, the memory budget, cancellation and the time limit. */
package org.montecell.execution;
