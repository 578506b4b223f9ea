package org.montecell.finance.model.asset;

import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Scheme;

/**
 * What {@link AssetSimulator} must know of a model to lay out its steps.
 *
 * @param name the model's type, for refusals
 * @param stepsPerYear the default; 0 if the model can step straight from date to date
 * @param bridgeIsExact whether the path between steps, or between jumps, is just the bridge
 * @param stepsPerYearToWatch the least that it wants for continuous monitoring
 */
public record Stepping(
        String name,
        Scheme scheme,
        double stepsPerYear,
        Dynamics.Bridge bridge,
        boolean bridgeIsExact,
        double stepsPerYearToWatch) {
    public Stepping(String name, Scheme scheme, double stepsPerYear, Dynamics.Bridge bridge, boolean bridgeIsExact) {
        this(name, scheme, stepsPerYear, bridge, bridgeIsExact, 0);
    }

    /** For a model with exact steps, and no other scheme. */
    public static Stepping exact(String name, Discretisation asked, Dynamics.Bridge bridge, boolean bridgeIsExact) {
        return new Stepping(name, asked.schemeAmong(Scheme.EXACT), 0, bridge, bridgeIsExact);
    }
}
