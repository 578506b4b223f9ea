/** Cell values and ranges, and their coercion to numbers, words and lists. */
package org.montecell.catalogue.cell;
