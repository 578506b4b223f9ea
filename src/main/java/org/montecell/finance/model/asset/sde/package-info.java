/** A user's own diffusion, written as formulas. */
package org.montecell.finance.model.asset.sde;
