package org.montecell.sweep;

import java.util.List;

/**
 * A drawn model, and the scales on which products and bumps for it are drawn.
 *
 * @param level the first asset's spot, or the level of rates
 * @param vol about the standard deviation of that level after a year, as a fraction of it
 * @param keys some of the model's own keys, whose sensitivities are tried too
 */
record DrawnModel(Spec model, int assets, double level, double vol, List<String> keys) {
    /** The standard deviation of the level at a time. */
    double deviation(double time) {
        return level * vol * Math.sqrt(time);
    }
}
