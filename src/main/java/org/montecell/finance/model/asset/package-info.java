/** What asset models share, and Black-Scholes. A model gives its step, and {@code AssetSimulator} does the rest. */
package org.montecell.finance.model.asset;
