/** The keys of calendars, schedules and indices, past fixings, and the block of a curve. */
package org.montecell.catalogue.schema.date;
