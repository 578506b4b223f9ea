/** Refusing bad input, with numbers written the same in every locale. */
package org.montecell.math.check;
