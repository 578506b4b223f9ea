/** The product blocks. */
package org.montecell.catalogue.schema.product;
