package org.montecell.finance.model.asset.diffusion;

import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Decay;

/**
 * One step of Andersen's (2008) QE scheme with the martingale correction.
 *
 * <p>The next variance V' has its exact mean m and variance ψ·m². For ψ ≤ 1.5 it is m·(1 + √w·Z)²/(1 + w), where w is
 * Andersen's 1/b², and otherwise a mass at 0 with an exponential tail. The conditional forward is multiplied by
 * exp(A·V')/E[exp(A·V')]. That is written around m, so that nothing cancels when xi is small and A large.
 */
final class QuadraticExponential {
    private static final double SWITCH = 1.5;

    /** Keeps m off zero when both the variance and its target are. */
    private static final double TINY = 1e-100;

    private final double decay;
    private final double meanFloor;
    private final double spreadSlope;
    private final double spreadFloor;
    private final double halfLength;
    private final double loading;

    QuadraticExponential(HestonVariance model, double rho, double length) {
        double reach = Decay.integral(model.kappa(), length);
        decay = StrictMath.exp(-model.kappa() * length);
        meanFloor = model.kappa() * model.theta() * reach + TINY;
        spreadSlope = model.xi() * model.xi() * reach * decay;
        spreadFloor = model.xi() * model.xi() * reach * model.kappa() * model.theta() * reach / 2;
        halfLength = length / 2;
        loading = rho == 0 ? 0 : rho / model.xi() * (1 + model.kappa() * halfLength) - rho * rho * halfLength / 2;
        if (loading * model.xi() * model.xi() * reach >= 1) {
            throw new InvalidInputException("a step of " + Decimals.rounded(length, 3)
                    + " years is too long for the qe scheme with this rho and xi. Raise steps_per_year");
        }
    }

    /** Moves the variance, and writes ∫V dt over the step and the move in the log of the conditional forward. */
    void advance(double[] variance, double[] normals, double[] integral, double[] move, Workspace workspace) {
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[] mean = scratch.array();
            double[] psi = scratch.array();
            double[] w = scratch.array();
            double[] next = scratch.array();
            double[] argument = scratch.array();
            moments(variance, mean, psi);
            shape(psi, w);
            square(mean, w, normals, argument, next);
            correct(argument, w, move);
            exponentialLanes(mean, psi, normals, next, move, argument, scratch);
            workspace.log(argument, argument);
            finish(next, mean, argument, move);
            VectorOps.sum(variance, 1, next, integral);
            VectorOps.affine(0, halfLength, integral, integral);
            VectorOps.copy(next, variance);
        }
    }

    private void moments(double[] variance, double[] mean, double[] psi) {
        for (int i = 0; i < mean.length; i++) {
            double m = variance[i] * decay + meanFloor;
            mean[i] = m;
            psi[i] = (variance[i] * spreadSlope + spreadFloor) / (m * m);
        }
    }

    private static void shape(double[] psi, double[] w) {
        for (int i = 0; i < w.length; i++) {
            double p = Math.min(psi[i], SWITCH);
            double rest = 2 - p;
            w[i] = p / (rest + Math.sqrt(rest * 2));
        }
    }

    /** Leaves m/(1 + w) in {@code scaled}. */
    private static void square(double[] mean, double[] w, double[] normals, double[] scaled, double[] next) {
        for (int i = 0; i < next.length; i++) {
            double base = mean[i] / (w[i] + 1);
            double root = Math.sqrt(w[i]) * normals[i] + 1;
            scaled[i] = base;
            next[i] = root * root * base;
        }
    }

    /** With c = A·m/(1 + w), ln E[exp(A·(V' - m))] = 2·c²·w/(1 - 2·c·w) - c·w - ½·ln(1 - 2·c·w). Leaves the argument of that log. */
    private void correct(double[] scaled, double[] w, double[] move) {
        double twiceLoading = 2 * loading;
        for (int i = 0; i < move.length; i++) {
            double twiceC = scaled[i] * twiceLoading;
            double product = twiceC * w[i];
            double argument = 1 - product;
            move[i] = (product - product * twiceC / argument) * 0.5;
            scaled[i] = argument;
        }
    }

    private void finish(double[] next, double[] mean, double[] logs, double[] move) {
        for (int i = 0; i < move.length; i++) {
            move[i] += (next[i] - mean[i]) * loading + logs[i] * 0.5;
        }
    }

    /** Packs the lanes of high ψ into a dense array, and puts their results in place of the quadratic ones. */
    private void exponentialLanes(
            double[] mean,
            double[] psi,
            double[] normals,
            double[] next,
            double[] move,
            double[] argument,
            Workspace.ScratchScope scratch) {
        int[] lanes = scratch.workspace().indices();
        int count = 0;
        for (int i = 0; i < psi.length; i++) {
            lanes[count] = i;
            count += (int) (Double.doubleToRawLongBits(SWITCH - psi[i]) >>> 63);
        }
        double[] packed = scratch.array();
        for (int k = 0; k < count; k++) {
            packed[k] = -normals[lanes[k]];
        }
        scratch.workspace().normalCdf(packed, packed, count);
        for (int k = 0; k < count; k++) {
            packed[k] *= (psi[lanes[k]] + 1) * 0.5;
        }
        scratch.workspace().log(packed, packed, count);
        for (int k = 0; k < count; k++) {
            int i = lanes[k];
            double tailMean = mean[i] * (psi[i] + 1) * 0.5;
            next[i] = Math.max(-packed[k], 0.0) * tailMean;
            // 1/E[exp(A·V')], squared because the caller takes half its log.
            double rest = 1 - loading * tailMean;
            double inverse = rest / (rest + loading * mean[i]);
            argument[i] = inverse * inverse;
            move[i] = loading * mean[i];
        }
    }
}
