package org.montecell.math.random.copula;

import org.montecell.execution.Job;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.numerics.Normal;
import org.montecell.math.random.points.Variate;

/** Standard normals with given correlations: the Cholesky root times the normal quantiles of the uniforms. */
public final class CorrelatedNormals implements Variate {
    private final double[][] columns;

    /** Of all roots, Cholesky's is the one that any other program finds too. */
    public CorrelatedNormals(CorrelationMatrix correlation) {
        columns = Matrices.transpose(correlation.choleskyRoot(Job.singleThreaded()));
    }

    @Override
    public int uniforms() {
        return columns.length;
    }

    @Override
    public int values() {
        return columns.length;
    }

    @Override
    public double[] from(double[] uniforms) {
        double[] normals = new double[columns.length];
        for (int k = 0; k < columns.length; k++) {
            VectorOps.addScaled(normals, Normal.inverse(uniforms[k]), columns[k]);
        }
        return normals;
    }
}
