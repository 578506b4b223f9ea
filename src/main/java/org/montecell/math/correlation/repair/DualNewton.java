package org.montecell.math.correlation.repair;

import java.util.Arrays;
import java.util.Optional;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/**
 * Finds the positive semidefinite X that minimises ‖X - M‖² + Σ (x - b)²/d over a set of entries, where a softness d of 0
 * holds an entry at its goal b exactly.
 *
 * <p>The solution is (M + Y)₊, where the multipliers y minimise the convex dual ½‖(M + Y)₊‖² + ½·Σ d·y² - b·y. Its gradient
 * is semismooth, so Newton's method converges quadratically (Qi and Sun, 2006).
 */
final class DualNewton {
    /** The entries with their goals and softness, and the subspace that X is known to lie in. */
    @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
    record Constraints(EntrySet entries, double[] goals, double[] softness, Optional<double[][]> face) {}

    private static final int MAX_HALVINGS = 40;
    private static final int MAX_GRADIENT_STEPS = 1_000;

    /** Rounding leaves an entry of M₊ uncertain by about this times the norm of M. */
    private static final double ROUNDING = 2e-15;

    private final double[][] base;
    private final Constraints constraints;
    private final Job job;
    private Point point;

    DualNewton(double[][] base, Constraints constraints, double[] multipliers, Job job) {
        this(base, constraints, multipliers, project(base, constraints, multipliers, job), job);
    }

    /** Starts where the projection is known already. */
    DualNewton(double[][] base, Constraints constraints, double[] multipliers, ConeProjection projection, Job job) {
        this.base = base;
        this.constraints = constraints;
        this.job = job;
        point = new Point(multipliers, projection, constraints, job);
    }

    double[] multipliers() {
        return point.multipliers.clone();
    }

    ConeProjection projection() {
        return point.projection;
    }

    /** The largest entry of the dual's gradient. With no softness, how far a held entry is from its goal. */
    double residual() {
        return Matrices.largest(point.gradient);
    }

    /** The residual below which nothing more can be gained. */
    double rounding() {
        return ROUNDING * Math.max(1, point.projection.norm());
    }

    /** One Newton step, shortened until the dual falls. False if it will not. */
    boolean step(double tolerance) {
        double[] direction = direction(tolerance);
        double slope = VectorOps.dot(point.gradient, direction);
        double noise = 10 * rounding() * base.length;
        double length = 1;
        for (int halvings = 0; halvings < MAX_HALVINGS && slope < 0; halvings++) {
            double[] multipliers = multipliers();
            VectorOps.addScaled(multipliers, length, direction);
            Point trial = new Point(multipliers, project(base, constraints, multipliers, job), constraints, job);
            // Near the minimum the decrease is lost in rounding, so the slope judges it instead.
            if (trial.value <= point.value + 1e-4 * length * slope - noise
                    || (trial.value <= point.value + noise
                            && VectorOps.dot(trial.gradient, direction) <= -0.5 * slope)) {
                point = trial;
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Preconditioned conjugate gradients, cut short while the minimum is far. A small ridge keeps the system definite. */
    private double[] direction(double tolerance) {
        ConeProjection.Derivative derivative = point.projection.new Derivative(constraints.entries());
        double size = Math.sqrt(VectorOps.dot(point.gradient, point.gradient));
        double ridge = 1e-4 * Math.max(1e-8, Math.min(1, size)) / Math.max(1, point.projection.norm());
        double[] extra =
                Arrays.stream(constraints.softness()).map(d -> d + ridge).toArray();
        double[] diagonal = derivative.diagonal();
        Arrays.setAll(diagonal, e -> Math.max(0, diagonal[e]) + extra[e]);
        double enough = Math.max(Math.min(0.02, size) * size, 0.2 * tolerance);

        double[] solution = new double[extra.length];
        double[] search = new double[extra.length];
        double[] remainder = Arrays.stream(point.gradient).map(slope -> -slope).toArray();
        double[] scaled = new double[extra.length];
        double previous = 1;
        for (int steps = 0; steps < MAX_GRADIENT_STEPS; steps++) {
            Arrays.setAll(scaled, e -> remainder[e] / diagonal[e]);
            double current = VectorOps.dot(remainder, scaled);
            VectorOps.affine(0, current / previous, search, search);
            VectorOps.add(search, scaled);
            previous = current;
            double[] image = derivative.along(search);
            Arrays.setAll(image, e -> image[e] + extra[e] * search[e]);
            double curvature = VectorOps.dot(search, image);
            if (!(curvature > 0)) {
                break;
            }
            VectorOps.addScaled(solution, current / curvature, search);
            VectorOps.addScaled(remainder, -current / curvature, image);
            if (Math.sqrt(VectorOps.dot(remainder, remainder)) <= enough) {
                break;
            }
        }
        return solution;
    }

    private static ConeProjection project(double[][] base, Constraints constraints, double[] multipliers, Job job) {
        return ConeProjection.of(
                constraints.entries().addTo(Matrices.copy(base), multipliers), constraints.face(), job);
    }

    /** The dual's value and gradient at some multipliers. */
    private static final class Point {
        final double[] multipliers;
        final ConeProjection projection;
        final double[] gradient;
        final double value;

        Point(double[] multipliers, ConeProjection projection, Constraints constraints, Job job) {
            this.multipliers = multipliers;
            this.projection = projection;
            double[][] factors = projection.factors();
            gradient = constraints.entries().coordinates(constraints.entries().crossProducts(factors, factors, job));
            double sum = projection.squares() / 2;
            for (int e = 0; e < gradient.length; e++) {
                double give = constraints.softness()[e] * multipliers[e];
                gradient[e] = gradient[e] / 2 + give - constraints.goals()[e];
                sum += (give / 2 - constraints.goals()[e]) * multipliers[e];
            }
            value = sum;
        }
    }
}
