/** Readers for the keys that many block types share: times, curves and correlations. */
package org.montecell.catalogue.schema.key;
