package org.montecell.finance.engine.exercise;

import java.util.ArrayList;
import java.util.List;
import org.montecell.math.expression.Expression;
import org.montecell.math.kernel.VectorOps;

/** The monomials in some features up to a total degree, lowest degree first. Term 0 is the constant 1. */
final class Polynomial {
    /** The degree for 1, 2, ... features. */
    private static final int[] DEGREES = {4, 3, 3, 2};

    /** An earlier term times a feature. */
    private record Monomial(int parent, int feature) {}

    private final List<Monomial> monomials = new ArrayList<>(List.of(new Monomial(0, 0)));

    /** {@code free} of the features do not lower the degree. */
    Polynomial(int features, int free) {
        int from = 0;
        for (int degree = 1; degree <= DEGREES[features - free - 1]; degree++) {
            int to = monomials.size();
            for (int parent = from; parent < to; parent++) {
                for (int feature = monomials.get(parent).feature(); feature < features; feature++) {
                    monomials.add(new Monomial(parent, feature));
                }
            }
            from = to;
        }
    }

    int terms() {
        return monomials.size();
    }

    /** The first terms, each an array over the paths and multiplied by their weights. */
    double[][] basis(List<double[]> features, double[] weights, int terms) {
        double[][] basis = new double[terms][weights.length];
        VectorOps.copy(weights, basis[0]);
        for (int term = 1; term < terms; term++) {
            VectorOps.product(
                    basis[monomials.get(term).parent()],
                    features.get(monomials.get(term).feature()),
                    basis[term]);
        }
        return basis;
    }

    /** The polynomial with these coefficients for its first terms, by Horner's rule over the tree of monomials. */
    Expression value(List<Expression> features, List<Double> coefficients) {
        Expression[] sums = coefficients.stream()
                .map(coefficient -> Expression.of(features.get(0).graph(), coefficient))
                .toArray(Expression[]::new);
        for (int term = sums.length - 1; term > 0; term--) {
            Monomial monomial = monomials.get(term);
            sums[monomial.parent()] = sums[monomial.parent()].plus(sums[term].times(features.get(monomial.feature())));
        }
        return sums[0];
    }
}
