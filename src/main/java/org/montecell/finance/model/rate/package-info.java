/** What interest-rate models share, and the short-rate models. */
package org.montecell.finance.model.rate;
