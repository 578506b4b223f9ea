package org.montecell.math.optimisation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.montecell.math.kernel.VectorOps;

/**
 * Unconstrained minimisation by limited-memory BFGS (Nocedal and Wright, Numerical Optimization, algorithm 7.4).
 * Commons Math has no quasi-Newton method.
 */
public final class Lbfgs {
    /** A smooth function to minimise. */
    public interface Objective {
        /** Returns the value at x, and writes the gradient there. */
        double evaluate(double[] x, double[] gradient);
    }

    /** How the search ended. It has converged if no entry of the gradient exceeds the tolerance. */
    public record Outcome(boolean converged, int iterations) {}

    private static final int MEMORY = 12;
    private static final int MAX_TRIAL_STEPS = 50;

    private final Objective objective;
    private final double[] x;
    private final Deque<Correction> history = new ArrayDeque<>();
    private double[] gradient;
    private double value;

    private Lbfgs(Objective objective, double[] x) {
        this.objective = objective;
        this.x = x;
        gradient = new double[x.length];
        value = objective.evaluate(x, gradient);
    }

    /** Moves {@code x} to a local minimum. */
    public static Outcome minimise(Objective objective, double[] x, double tolerance, int maxIterations) {
        Lbfgs search = new Lbfgs(objective, x);
        int iterations = 0;
        while (!Arrays.stream(search.gradient).allMatch(slope -> Math.abs(slope) <= tolerance)) {
            if (iterations == maxIterations || !search.stepAlong(search.direction())) {
                return new Outcome(false, iterations);
            }
            iterations++;
        }
        return new Outcome(true, iterations);
    }

    private double[] direction() {
        double[] direction = new double[x.length];
        VectorOps.addScaled(direction, -1, gradient);
        for (Correction newer : history) {
            newer.weight = VectorOps.dot(newer.step, direction) / newer.curvature;
            VectorOps.addScaled(direction, -newer.weight, newer.change);
        }
        Correction latest = history.peekFirst();
        VectorOps.divide(
                direction,
                latest == null
                        ? Math.max(1, Math.sqrt(VectorOps.dot(gradient, gradient)))
                        : VectorOps.dot(latest.change, latest.change) / latest.curvature);
        history.descendingIterator()
                .forEachRemaining(older -> VectorOps.addScaled(
                        direction,
                        older.weight - VectorOps.dot(older.change, direction) / older.curvature,
                        older.step));
        return direction;
    }

    /**
     * Bisects to a step that meets the Wolfe conditions. Near the minimum the decrease is lost in rounding, so the slope
     * judges it instead (Hager and Zhang, 2005).
     */
    private boolean stepAlong(double[] direction) {
        double startSlope = VectorOps.dot(gradient, direction);
        double[] trialGradient = new double[x.length];
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int attempt = 0; attempt < MAX_TRIAL_STEPS; attempt++) {
            double[] trial = x.clone();
            VectorOps.addScaled(trial, length, direction);
            double trialValue = objective.evaluate(trial, trialGradient);
            double slope = VectorOps.dot(trialGradient, direction);
            boolean decreases = trialValue <= value + 1e-4 * length * startSlope
                    || (trialValue <= value + 1e-8 * Math.abs(value) && slope <= -0.8 * startSlope);
            if (!decreases) {
                tooLong = length;
            } else if (slope < 0.9 * startSlope) {
                tooShort = length;
            } else {
                accept(trial, trialGradient, trialValue);
                return true;
            }
            length = Double.isInfinite(tooLong) ? 2 * length : (tooShort + tooLong) / 2;
        }
        return false;
    }

    private void accept(double[] point, double[] pointGradient, double pointValue) {
        Correction correction = new Correction(difference(point, x), difference(pointGradient, gradient));
        if (correction.curvature > 0) {
            history.addFirst(correction);
        }
        if (history.size() > MEMORY) {
            history.removeLast();
        }
        System.arraycopy(point, 0, x, 0, x.length);
        gradient = pointGradient;
        value = pointValue;
    }

    private static double[] difference(double[] to, double[] from) {
        double[] difference = to.clone();
        VectorOps.addScaled(difference, -1, from);
        return difference;
    }

    /** A past step, and the change in the gradient over it. */
    private static final class Correction {
        final double[] step;
        final double[] change;
        final double curvature;
        double weight;

        Correction(double[] step, double[] change) {
            this.step = step;
            this.change = change;
            curvature = VectorOps.dot(step, change);
        }
    }
}
