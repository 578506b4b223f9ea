/** The model and process blocks, and the calibration that fills them in. */
package org.montecell.catalogue.schema.model;
