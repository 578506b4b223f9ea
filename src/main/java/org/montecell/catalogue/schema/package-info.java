/** The list of every block type. Each subject's declarations are in a package below. */
package org.montecell.catalogue.schema;
