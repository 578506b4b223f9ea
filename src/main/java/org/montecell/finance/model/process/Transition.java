package org.montecell.finance.model.process;

/** One step of a process, for a bundle of paths. */
public interface Transition {
    /** Moves the state, an array of lanes for each variable, using this step's normals, an array for each factor. */
    void apply(double[][] state, double[][] normals);
}
