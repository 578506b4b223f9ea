package org.montecell.model.asset;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.montecell.execution.Job;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.model.PathSimulator;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.linear.Matrices;
import org.montecell.path.Observable;

/**
 * A model of several assets with one correlation bumped. Its own principal root could be far from the original's, and
 * so would give unrelated paths. It uses B·L instead, where L·Lᵀ = I + B⁻¹·ΔC·B⁻ᵀ, which moves smoothly with the bump.
 */
final class RecorrelatedBlackScholes implements Model {
    private final MultiAssetBlackScholes original;
    private final double[][] root;

    RecorrelatedBlackScholes(MultiAssetBlackScholes original, int row, int column, double amount) {
        this.original = original;
        double[][] principal = original.correlation().principalRoot();
        int order = principal.length;
        if (principal[0].length < order) {
            throw new InvalidInputException("correlation is singular, so a correlation cannot be bumped");
        }
        // The columns of a principal root are orthogonal, so its inverse is its transpose over their squared lengths.
        double[] squares = Arrays.stream(Matrices.transpose(principal))
                .mapToDouble(factor -> Lanes.dot(factor, factor))
                .toArray();
        double[][] inner = new double[order][order];
        for (int k = 0; k < order; k++) {
            for (int m = 0; m < order; m++) {
                double change = principal[row][k] * principal[column][m] + principal[column][k] * principal[row][m];
                inner[k][m] = (k == m ? 1 : 0) + amount * change / (squares[k] * squares[m]);
            }
        }
        try {
            root = Matrices.multiply(
                    principal,
                    new CholeskyDecomposition(new Array2DRowRealMatrix(inner, false), 1e-9, 1e-12)
                            .getL()
                            .getData(),
                    Job.singleThreaded());
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new InvalidInputException("correlation is too near singular for entry (" + (row + 1) + ", "
                    + (column + 1) + ") to be bumped");
        }
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return original.simulator(root, observables, asked);
    }

    @Override
    public int assets() {
        return original.assets();
    }

    @Override
    public double dispersion(double time) {
        return original.dispersion(time);
    }
}
