/** Pricing swaptions on non-recombining trees. */
package org.montecell.finance.engine.tree;
