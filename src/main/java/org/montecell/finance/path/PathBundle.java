package org.montecell.finance.path;

import org.montecell.math.kernel.Workspace;

/** The observables of a few hundred paths, an array for each with a lane per path. Models write it; products read it. */
public final class PathBundle {
    private final double[][] slots;
    private final Workspace workspace;

    public PathBundle(int slots, Workspace workspace) {
        this.slots = new double[slots][workspace.lanes()];
        this.workspace = workspace;
    }

    /** The values in a slot given by {@link Observations#request}. */
    public double[] get(int slot) {
        return slots[slot];
    }

    public Workspace workspace() {
        return workspace;
    }

    /** See {@link Workspace#spoil}. */
    public boolean spoil() {
        return Workspace.spoil(slots);
    }
}
