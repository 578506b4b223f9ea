/** Blocks of keys and values, in range form and in text form, whatever they describe. */
package org.montecell.catalogue.block;
