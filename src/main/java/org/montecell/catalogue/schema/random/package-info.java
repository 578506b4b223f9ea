/** The distribution and copula blocks. */
package org.montecell.catalogue.schema.random;
