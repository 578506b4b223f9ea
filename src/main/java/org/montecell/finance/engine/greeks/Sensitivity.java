package org.montecell.finance.engine.greeks;

import org.montecell.finance.engine.sampling.Estimate;

/**
 * A row of a table of Greeks: per 1.00 of the input, or per year that passes.
 *
 * @param method how it was estimated
 */
public record Sensitivity(String name, Estimate estimate, String method) {}
