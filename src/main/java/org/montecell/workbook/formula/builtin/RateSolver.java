package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.workbook.formula.value.NotComputed;

/**
 * Finds the rate, above -100%, at which a balance is 0. Excel iterates from a guess by a method that it does not
 * document, and stops at about 1e-7. This solves to full precision, and refuses where the choice of root is in doubt.
 */
final class RateSolver {
    /** The search steps out from the guess in the log of 1 + rate. Each step is this much longer than the last. */
    private static final double STEP_GROWTH = 1.15;

    private static final double FIRST_STEP = 0.004;
    private static final double WIDEST = 30;

    /** A second root must be this many times as far from the guess, for the first to be surely Excel's. */
    private static final double CLEAR = 4;

    private static final int MAX_NEWTON_STEPS = 50;

    /** The step of Newton's derivative, and the change at which it has converged. */
    private static final double NUDGE = 1e-7;

    private RateSolver() {}

    static double from(double guess, String function, DoubleUnaryOperator balance) {
        double centre = StrictMath.log1p(guess);
        double atGuess = balance.applyAsDouble(guess);
        if (atGuess == 0) {
            return guess;
        }
        double[] inner = {guess, guess};
        double[] signs = {Math.signum(atGuess), Math.signum(atGuess)};
        List<Double> roots = new ArrayList<>();
        double limit = WIDEST;
        for (double reach = FIRST_STEP; reach <= limit; reach *= STEP_GROWTH) {
            for (int side = 0; side < 2; side++) {
                double rate = StrictMath.expm1(centre + (side == 0 ? reach : -reach));
                double value = rate > -1 ? balance.applyAsDouble(rate) : Double.NaN;
                if (Double.isFinite(value) && value * signs[side] < 0) {
                    roots.add(new BrentSolver(1e-16, 1e-17, 0)
                            .solve(
                                    10_000,
                                    balance::applyAsDouble,
                                    Math.min(rate, inner[side]),
                                    Math.max(rate, inner[side])));
                    limit = Math.min(limit, CLEAR * reach);
                }
                if (Double.isFinite(value) && value != 0) {
                    signs[side] = Math.signum(value);
                    inner[side] = rate;
                }
            }
        }
        if (roots.isEmpty()) {
            throw unsolved(function);
        }
        NotComputed.unless(
                roots.size() == 1,
                "its " + function + " has several solutions near the guess. Give a guess close to the one meant");
        // What is left of a root at 0 is rounding.
        return Math.abs(roots.get(0)) < 1e-15 ? 0 : roots.get(0);
    }

    /** For RATE, where Excel gives up with #NUM! on some that have a solution: those that Newton's method fails on. */
    static double followingNewton(double guess, DoubleUnaryOperator balance) {
        double rate = guess;
        for (int i = 0; i < MAX_NEWTON_STEPS && rate > -1 + NUDGE; i++) {
            double step = balance.applyAsDouble(rate)
                    * 2
                    * NUDGE
                    / (balance.applyAsDouble(rate + NUDGE) - balance.applyAsDouble(rate - NUDGE));
            rate -= step;
            if (Math.abs(step) < NUDGE && rate > -1 + NUDGE) {
                return from(rate, "RATE", balance);
            }
        }
        throw unsolved("RATE");
    }

    private static NotComputed unsolved(String function) {
        return new NotComputed("its " + function + " finds no solution from the guess, and Excel may or may not");
    }
}
