/** The LIBOR market model and its schemes. */
package org.montecell.finance.model.rate.lmm;
