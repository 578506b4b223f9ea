/** Calendars, day counts, schedules and the conventions of rate indices. Strata is loaded only when one of them is used. */
package org.montecell.finance.date;
