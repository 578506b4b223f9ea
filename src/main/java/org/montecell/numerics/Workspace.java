package org.montecell.numerics;

import java.util.ArrayList;
import java.util.List;

/** One thread's array kernels and scratch arrays, for blocks of a fixed number of lanes. A lane is a path. */
public final class Workspace {
    private final int lanes;
    private final ArrayExp exp;
    private final ArrayLog log;
    private final ArrayInverseNormal inverseNormal;
    private final List<double[]> scratch = new ArrayList<>();

    public Workspace(int lanes) {
        this.lanes = lanes;
        exp = new ArrayExp(lanes);
        log = new ArrayLog(lanes);
        inverseNormal = new ArrayInverseNormal(lanes, log);
    }

    public int lanes() {
        return lanes;
    }

    /** An array of undefined content, which the next stage of the simulation is free to overwrite. */
    public double[] scratch(int index) {
        while (scratch.size() <= index) {
            scratch.add(new double[lanes]);
        }
        return scratch.get(index);
    }

    /** out = factor·exp(x). The arrays may be the same. */
    public void exp(double[] x, double factor, double[] out) {
        exp.apply(x, factor, out);
    }

    /** out = ln x. The arrays may be the same. */
    public void log(double[] x, double[] out) {
        log.apply(x, out, x.length);
    }

    /** The normal quantiles of uniforms strictly between 0 and 1. The arrays must differ. */
    public void inverseNormal(double[] uniforms, double[] normals) {
        inverseNormal.apply(uniforms, normals);
    }
}
