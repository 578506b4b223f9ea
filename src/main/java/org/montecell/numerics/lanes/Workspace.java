package org.montecell.numerics.lanes;

import java.util.Arrays;

/** One thread's array kernels and spare arrays, for blocks of a fixed number of lanes. A lane is a path. */
public final class Workspace {
    private final Thread owner = Thread.currentThread();
    private final int lanes;
    private final ArrayExp exp;
    private final ArrayLog log;
    private final ArrayInverseNormal inverseNormal;
    private final ArrayNormalCdf normalCdf;

    private final int[] indices;
    private double[][] pool = new double[0][];
    private int lent;

    public Workspace(int lanes) {
        this.lanes = lanes;
        exp = new ArrayExp(lanes);
        log = new ArrayLog(lanes);
        inverseNormal = new ArrayInverseNormal(lanes);
        normalCdf = new ArrayNormalCdf(lanes, exp);
        indices = new int[lanes];
    }

    public int lanes() {
        return lanes;
    }

    /** Opens a scope in which to borrow arrays. Scopes nest as calls do. */
    public Loan loan() {
        if (!owner.equals(Thread.currentThread())) {
            // Two threads in the same arrays would give a wrong number, and no other sign.
            throw new IllegalStateException("a workspace belongs to the thread that made it");
        }
        return new Loan(lent);
    }

    /** Room for a list of lanes, which any other code may overwrite. */
    public int[] indices() {
        return indices;
    }

    /** out = factor·exp(x). The arrays may be the same. */
    public void exp(double[] x, double factor, double[] out) {
        exp.apply(x, factor, out, x.length);
    }

    /** out = ln x. The arrays may be the same. */
    public void log(double[] x, double[] out) {
        log.apply(x, out, x.length);
    }

    /** As {@link #log(double[], double[])}, for the first {@code count} lanes. */
    public void log(double[] x, double[] out, int count) {
        log.apply(x, out, count);
    }

    /** The normal quantiles of uniforms strictly between 0 and 1. The arrays must differ. */
    public void inverseNormal(double[] uniforms, double[] normals) {
        inverseNormal.apply(uniforms, normals);
    }

    /** out = Φ(x), which turns normal draws back into uniforms. The arrays may be the same. */
    public void normalCdf(double[] x, double[] out) {
        normalCdf.apply(x, out, x.length);
    }

    /** As {@link #normalCdf(double[], double[])}, for the first {@code count} lanes. */
    public void normalCdf(double[] x, double[] out, int count) {
        normalCdf.apply(x, out, count);
    }

    /** Arrays on loan, all returned when it closes. */
    public final class Loan implements AutoCloseable {
        private final int mark;

        private Loan(int mark) {
            this.mark = mark;
        }

        /** An array of undefined content. */
        public double[] array() {
            int next = lent;
            if (next >= pool.length) {
                pool = Arrays.copyOf(pool, 2 * next + 16);
            }
            if (pool[next] == null) {
                pool[next] = new double[lanes];
            }
            lent = next + 1;
            return pool[next];
        }

        public double[] filled(double value) {
            double[] array = array();
            Arrays.fill(array, value);
            return array;
        }

        /** Several arrays of undefined content. */
        public double[][] arrays(int count) {
            double[][] several = new double[count][];
            Arrays.setAll(several, i -> array());
            return several;
        }

        public Workspace workspace() {
            return Workspace.this;
        }

        @Override
        public void close() {
            lent = mark;
        }
    }
}
