package org.montecell.math.kernel;

import java.util.Arrays;

/** One thread's array kernels and spare arrays, for bundles of a fixed number of lanes. A lane is a path. */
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
    public ScratchScope scratch() {
        if (!owner.equals(Thread.currentThread())) {
            // Two threads in the same arrays would give a wrong number, and no other sign.
            throw new IllegalStateException("a workspace belongs to the thread that made it");
        }
        return new ScratchScope(lent);
    }

    /** Called after each bundle. A count that had gone astray could lend one array twice, with no other sign. */
    public void requireAllReturned() {
        if (lent != 0) {
            throw new IllegalStateException(lent + " scratch arrays are still in use after a bundle");
        }
    }

    /**
     * Fills arrays of undefined content with NaN, and is true. Inside an {@code assert} it runs in tests alone, where
     * any code that reads such an array then spoils its result.
     */
    public static boolean spoil(double[]... arrays) {
        for (double[] array : arrays) {
            Arrays.fill(array, Double.NaN);
        }
        return true;
    }

    /** Takes so many places in the pool, and returns the first. The count is written once, outside any loop. */
    private int lend(int count) {
        int first = lent;
        if (first + count > pool.length) {
            pool = Arrays.copyOf(pool, 2 * (first + count) + 16);
        }
        lent = first + count;
        return first;
    }

    private double[] pooled(int place) {
        if (pool[place] == null) {
            pool[place] = new double[lanes];
        }
        assert spoil(pool[place]);
        return pool[place];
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

    /** Arrays on scratch scope, all returned when it closes. */
    public final class ScratchScope implements AutoCloseable {
        private final int mark;

        private ScratchScope(int mark) {
            this.mark = mark;
        }

        /** An array of undefined content. */
        public double[] array() {
            return pooled(lend(1));
        }

        public double[] filled(double value) {
            double[] array = array();
            Arrays.fill(array, value);
            return array;
        }

        /** Several arrays of undefined content. */
        public double[][] arrays(int count) {
            int first = lend(count);
            double[][] several = new double[count][];
            for (int i = 0; i < count; i++) {
                several[i] = pooled(first + i);
            }
            return several;
        }

        public Workspace workspace() {
            return Workspace.this;
        }

        @Override
        public void close() {
            if (lent < mark) {
                throw new IllegalStateException("a scratch scope was closed after the one around it");
            }
            assert spoil(Arrays.copyOfRange(pool, mark, lent));
            lent = mark;
        }
    }
}
