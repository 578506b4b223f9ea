package org.montecell.engine;

import java.util.List;

/**
 * A price, and what a validator needs to judge and reproduce it.
 *
 * @param steps the number of time steps on each path
 * @param scheme how the model took them
 * @param importance how the paths were weighted, or {@code none}
 * @param warnings reasons to doubt the standard error
 */
public record PriceReport(
        Estimate price, Settings settings, int steps, String scheme, String importance, List<String> warnings) {
    public PriceReport {
        warnings = List.copyOf(warnings);
    }
}
