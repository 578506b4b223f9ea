/** Pseudo-random generators. */
package org.montecell.math.random.pseudo;
