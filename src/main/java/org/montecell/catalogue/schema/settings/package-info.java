/** The blocks of settings for simulations and random numbers. */
package org.montecell.catalogue.schema.settings;
