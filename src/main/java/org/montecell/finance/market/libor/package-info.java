/** The forward rates of the LIBOR market model, with their volatilities and correlations. */
package org.montecell.finance.market.libor;
