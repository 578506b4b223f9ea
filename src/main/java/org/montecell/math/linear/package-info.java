/** Dense linear algebra whose bits are the same on every machine. */
package org.montecell.math.linear;
