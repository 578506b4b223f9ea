/** Asset models with continuous paths, other than Black-Scholes. */
package org.montecell.finance.model.asset.diffusion;
