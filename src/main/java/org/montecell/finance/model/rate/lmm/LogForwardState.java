package org.montecell.finance.model.rate.lmm;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Steps the log forwards with their drift frozen or, with the corrector, averaged between the start and a predicted end
 * (Jäckel, section 12.5).
 */
final class LogForwardState implements LmmState {
    private final ForwardRates rates;
    private final Workspace workspace;
    private final boolean terminal;
    private final boolean corrects;
    private final double[] shifts;
    private final double[][] shifted;
    private final double[][] moves;
    private final double[][] weights;
    private final double[][] bonds;
    private final double[] predicted;

    /** The period for which the bonds were last worked out. */
    private int bondsAt = -1;

    private boolean hasMoved;

    LogForwardState(
            ForwardRates rates,
            double[] start,
            double[] shifts,
            boolean terminal,
            boolean corrects,
            Workspace.ScratchScope scratch) {
        this.rates = rates;
        this.shifts = shifts;
        this.terminal = terminal;
        this.corrects = corrects;
        workspace = scratch.workspace();
        shifted = Arrays.stream(start).mapToObj(scratch::filled).toArray(double[][]::new);
        moves = scratch.arrays(start.length);
        weights = scratch.arrays(start.length);
        bonds = scratch.arrays(start.length + 1);
        predicted = scratch.array();
    }

    @Override
    public void step(LmmStep step, IntFunction<double[]> normals) {
        int first = step.first();
        hasMoved = true;
        for (int i = 0; i < step.alive(); i++) {
            double[] loadings = step.loadings().get(i);
            Arrays.fill(moves[i], -VectorOps.dot(loadings, loadings) / 2);
            VectorOps.addCombination(moves[i], 1, loadings, normals, 0, loadings.length);
            LmmStep.weight(shifted[first + i], accrual(first + i), shifts[first + i], weights[i]);
        }
        step.addDrift(weights, terminal, 1, moves, workspace);
        if (corrects) {
            // The drift is linear in the weights, so half their change turns it into the average.

            for (int i = 0; i < step.alive(); i++) {
                workspace.exp(moves[i], 1, predicted);
                weightChange(shifted[first + i], predicted, 1 / accrual(first + i) - shifts[first + i], weights[i]);
            }
            step.addDrift(weights, terminal, 0.5, moves, workspace);
        }
        for (int i = 0; i < step.alive(); i++) {
            workspace.exp(moves[i], 1, moves[i]);
            VectorOps.product(shifted[first + i], moves[i], shifted[first + i]);
        }
    }

    private static void weightChange(double[] shifted, double[] growth, double offset, double[] weights) {
        for (int i = 0; i < weights.length; i++) {
            double predicted = shifted[i] * growth[i];
            weights[i] = predicted / (predicted + offset) - weights[i];
        }
    }

    /** Forwards that have reset keep their last values, so the spot measure's products run from today. */
    @Override
    public double[] deflatedBond(int elapsed, int maturity) {
        if (hasMoved || bondsAt != elapsed) {
            int count = shifted.length;

            Arrays.fill(
                    bonds[terminal ? count : 0],
                    terminal ? rates.discount(rates.periods().time(count)) : 1);
            for (int i = count - 1; terminal && i >= elapsed; i--) {
                VectorOps.affine(1 - accrual(i) * shifts[i], accrual(i), shifted[i], bonds[i]);
                VectorOps.product(bonds[i], bonds[i + 1], bonds[i]);
            }
            for (int i = Math.max(0, bondsAt - 1); !terminal && i < count; i++) {
                VectorOps.affine(1 - accrual(i) * shifts[i], accrual(i), shifted[i], bonds[i + 1]);
                VectorOps.ratio(bonds[i], bonds[i + 1], bonds[i + 1]);
            }
            bondsAt = elapsed;
            hasMoved = false;
        }
        return bonds[maturity];
    }

    private double accrual(int forward) {
        return rates.periods().accrual(forward);
    }
}
