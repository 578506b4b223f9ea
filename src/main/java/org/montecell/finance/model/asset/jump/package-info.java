/** Asset models with jumps. */
package org.montecell.finance.model.asset.jump;
