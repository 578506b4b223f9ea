package org.montecell.model;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An input of a model that can be bumped.
 *
 * @param greeks the name of the first derivative and, if it is wanted, of the second
 * @param step a bump, in the input's own units, that is small beside the scale on which the price curves
 * @param shifted the model with an amount added to the input; it refuses an amount that leaves the valid range
 */
public record RiskFactor(List<String> greeks, double step, DoubleFunction<Model> shifted) {
    public RiskFactor {
        greeks = List.copyOf(greeks);
    }
}
