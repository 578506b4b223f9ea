package org.montecell.math.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;

/** Gauss-Legendre integration that halves an interval only where it must. Commons Math refines everywhere at once. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final int MAX_DEPTH = 45;
    private static final int MAX_PANELS = 200_000;
    private static final int PANELS_BETWEEN_CHECKPOINTS = 512;

    private final DoubleUnaryOperator function;
    private final double tolerance;
    private int panels;

    /** The tolerance is absolute, for each panel. All of this object's integrals share one budget of work. */
    public Quadrature(DoubleUnaryOperator function, double tolerance) {
        this.function = function;
        this.tolerance = tolerance;
    }

    public double over(double from, double to) {
        return refine(from, to, panel(from, to), 0);
    }

    /** The integral over equal parts, for a function whose features a single panel might step over. */
    public double over(double from, double to, int parts) {
        double sum = 0;
        for (int part = 0; part < parts; part++) {
            sum += over(from + (to - from) * part / parts, from + (to - from) * (part + 1) / parts);
        }
        return sum;
    }

    public static double threePoint(DoubleUnaryOperator function, double from, double to) {
        double middle = (from + to) / 2;
        double offset = Math.sqrt(0.15) * (to - from);
        return (to - from)
                * (8 * function.applyAsDouble(middle)
                        + 5 * function.applyAsDouble(middle - offset)
                        + 5 * function.applyAsDouble(middle + offset))
                / 18;
    }

    private double refine(double from, double to, double whole, int depth) {
        double middle = (from + to) / 2;
        double left = panel(from, middle);
        double right = panel(middle, to);
        if (depth == MAX_DEPTH || Math.abs(left + right - whole) <= Math.max(tolerance, 1e-14 * Math.abs(whole))) {
            return left + right;
        }
        return refine(from, middle, left, depth + 1) + refine(middle, to, right, depth + 1);
    }

    private double panel(double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * function.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
        }
        if (++panels > MAX_PANELS || !Double.isFinite(sum)) {
            throw new InvalidInputException("the formula's integral does not converge for these inputs");
        }
        if (panels % PANELS_BETWEEN_CHECKPOINTS == 0) {
            Job.current().checkpoint();
        }
        return half * sum;
    }
}
