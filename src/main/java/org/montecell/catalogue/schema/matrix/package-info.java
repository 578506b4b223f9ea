/** Readers for matrices and tables of data as people lay them out. */
package org.montecell.catalogue.schema.matrix;
