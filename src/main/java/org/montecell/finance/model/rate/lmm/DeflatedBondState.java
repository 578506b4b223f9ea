package org.montecell.finance.model.rate.lmm;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Glasserman and Zhao's (2000) scheme, which has no arbitrage at any step size. With D the deflated bonds, the last one
 * and each V(i) = D(i) - (1 - τ·shift)·D(i + 1) are positive martingales, so each is stepped as a driftless lognormal.
 * V(i) has the loadings of forward i plus those of D(i + 1).
 */
final class DeflatedBondState implements LmmState {
    private final Workspace workspace;
    private final boolean terminal;
    private final double[] carries;
    private final double[][] bonds;
    private final double[][] gaps;

    DeflatedBondState(
            ForwardRates rates, double[] start, double[] shifts, boolean terminal, Workspace.ScratchScope scratch) {
        this.terminal = terminal;
        workspace = scratch.workspace();
        carries = IntStream.range(0, start.length)
                .mapToDouble(i -> 1 - rates.periods().accrual(i) * shifts[i])
                .toArray();
        double[] today = new double[start.length + 1];
        today[0] = 1;
        IntStream.range(0, start.length)
                .forEach(i ->
                        today[i + 1] = today[i] / (carries[i] + rates.periods().accrual(i) * start[i]));
        bonds = Arrays.stream(today).mapToObj(scratch::filled).toArray(double[][]::new);
        gaps = IntStream.range(0, start.length)
                .mapToObj(i -> scratch.filled(rates.periods().accrual(i) * start[i] * today[i + 1]))
                .toArray(double[][]::new);
    }

    @Override
    public void step(LmmStep step, IntFunction<double[]> normals) {
        int first = step.first();
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[][] weights = scratch.arrays(step.alive());
            // The loadings of the bond after the forward in hand, from the last bond backwards.
            double[][] bond = IntStream.range(0, step.factors())
                    .mapToObj(factor -> scratch.filled(0))
                    .toArray(double[][]::new);
            double[] exponent = scratch.array();
            IntStream.range(0, weights.length)
                    .forEach(i -> VectorOps.ratio(gaps[first + i], bonds[first + i], weights[i]));
            for (int i = 0; i < weights.length && !terminal; i++) {
                addLoadings(bond, -1, step.loadings().get(i), weights[i]);
            }
            grow(bonds[gaps.length], new double[bond.length], bond, normals, exponent);
            for (int i = weights.length - 1; i >= 0; i--) {
                grow(gaps[first + i], step.loadings().get(i), bond, normals, exponent);
                addLoadings(bond, 1, step.loadings().get(i), weights[i]);
                VectorOps.sum(gaps[first + i], carries[first + i], bonds[first + i + 1], bonds[first + i]);
            }
        }
    }

    private static void addLoadings(double[][] bond, double sign, double[] loadings, double[] weight) {
        for (int factor = 0; factor < bond.length; factor++) {
            VectorOps.addScaled(bond[factor], sign * loadings[factor], weight);
        }
    }

    private void grow(
            double[] martingale, double[] own, double[][] bond, IntFunction<double[]> normals, double[] exponent) {
        Arrays.fill(exponent, 0);
        for (int factor = 0; factor < bond.length; factor++) {
            addFactor(exponent, own[factor], bond[factor], normals.apply(factor));
        }
        workspace.exp(exponent, 1, exponent);
        VectorOps.product(martingale, exponent, martingale);
    }

    private static void addFactor(double[] exponent, double own, double[] bond, double[] normals) {
        for (int i = 0; i < exponent.length; i++) {
            double loading = bond[i] + own;
            exponent[i] += loading * (normals[i] - loading * 0.5);
        }
    }

    @Override
    public double[] deflatedBond(int elapsed, int maturity) {
        return bonds[maturity];
    }
}
