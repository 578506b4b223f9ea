package org.montecell.math.correlation.repair;

import java.util.Optional;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationCheck;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.correlation.repair.problem.Solution;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * The valid matrix with the least weighted sum of squared changes that keeps the fixed entries. The problem is convex, so
 * the minimum is global. With equal weights it is one {@link DualNewton} problem, and otherwise a short run of them.
 */
final class Nearest {
    private static final int MAX_ITERATIONS = 500;

    /** The proximal step times the least weight must reach this. Each round then divides the error by as much. */
    private static final double STIFFNESS = 30;

    private static final double GROWTH = 4;

    private final RepairRequest request;
    private final double[][] target;
    private final Job job;
    private final double tolerance;
    private final DualNewton.Constraints held;
    private int iterations;

    Nearest(RepairRequest request, double[][] target, Job job) {
        this.request = request;
        this.target = target;
        this.job = job;
        tolerance = request.options().toleranceOrDefault();
        EntrySet entries = new EntrySet(target.length, request::isFixed);
        held = new DualNewton.Constraints(
                entries,
                entries.coordinates((i, j) -> target[i][j]),
                new double[entries.size()],
                FixedSubmatrices.face(request, target, job));
    }

    Solution solve(SymmetricEigen eigen) {
        double[][] matrix = unweighted(eigen);
        Optional<double[][]> weights = request.relativeWeights();
        if (weights.isPresent()) {
            matrix = weighted(matrix, weights.get());
        }
        if (held.entries().size() > target.length) {
            matrix = polished(matrix);
        }
        return new Solution(matrix, iterations);
    }

    private double[][] unweighted(SymmetricEigen eigen) {
        double shift = shiftToFullTrace(eigen);
        double[] start = held.entries().list((i, j) -> i == j ? shift : 0);
        DualNewton newton = held.face().isPresent()
                ? new DualNewton(target, held, start, job)
                : new DualNewton(target, held, start, ConeProjection.of(eigen, shift, job), job);
        while (newton.residual() > Math.max(tolerance, newton.rounding())) {
            step(newton, tolerance);
            // Any X that keeps the entries has b·y = <X, Y> <= order·(largest eigenvalue of Y).
            double bound = newton.projection().largestEigenvalue() - eigen.smallest() + 10 * newton.rounding();
            if (VectorOps.dot(held.goals(), newton.multipliers()) > target.length * bound) {
                throw FixedSubmatrices.infeasible(request, "");
            }
        }
        return candidate(newton);
    }

    /** The s for which (C + s·I)₊ has the right trace. It is the best start that costs no decomposition. */
    private static double shiftToFullTrace(SymmetricEigen eigen) {
        double sum = 0;
        double shift = 0;
        for (int k = 0; k < eigen.order() && eigen.value(k) + shift > 0; k++) {
            sum += eigen.value(k);
            shift = (eigen.order() - sum) / (k + 1);
        }
        return shift;
    }

    /**
     * The proximal point method (Rockafellar, 1976): each round minimises the weighted changes plus ‖X - last X‖²/σ. A
     * round that moves X by δ leaves it within δ/(σ·least weight) of the minimum.
     */
    private double[][] weighted(double[][] start, double[][] weights) {
        EntrySet entries = new EntrySet(target.length, (i, j) -> weights[i][j] > 0 || request.isFixed(i, j));
        double[] goals = entries.coordinates((i, j) -> target[i][j]);
        double[] compliance = entries.list((i, j) -> i == j || request.isFixed(i, j) ? 0 : 1 / weights[i][j]);
        double leastWeight = 1 / Math.max(1, Matrices.largest(compliance));
        double[] multipliers = new double[entries.size()];
        double[][] matrix = start;
        double sigma = 1;
        double move = 1;
        while (true) {
            double[] softness = compliance.clone();
            VectorOps.divide(softness, sigma);
            DualNewton newton = new DualNewton(
                    matrix, new DualNewton.Constraints(entries, goals, softness, held.face()), multipliers, job);
            double accuracy = Math.max(tolerance, 1e-3 * move);
            while (newton.residual() > Math.max(accuracy, newton.rounding())) {
                step(newton, accuracy);
            }
            double[][] next =
                    Matrices.gram(Matrices.transpose(newton.projection().factors()), job);
            for (int i = 0; i < next.length; i++) {
                VectorOps.addScaled(matrix[i], -1, next[i]);
            }
            move = Matrices.largest(matrix);
            double attainable = Math.max(tolerance, newton.rounding());
            boolean stiff = sigma * leastWeight >= STIFFNESS;
            if (stiff && move <= sigma * leastWeight * attainable && newton.residual() <= attainable) {
                return candidate(newton);
            }
            count(move);
            // Rounding grows with the step, so a step that is long enough grows on only while that is harmless.
            double nextSigma = stiff && GROWTH * newton.rounding() > tolerance ? sigma : GROWTH * sigma;
            VectorOps.affine(0, nextSigma / sigma, newton.multipliers(), multipliers);
            sigma = nextSigma;
            matrix = next;
        }
    }

    /** Putting back the fixed entries exactly can leave an eigenvalue just below 0. Further steps remove that. */
    private double[][] polished(double[][] start) {
        if (isValid(start)) {
            return start;
        }
        DualNewton newton =
                new DualNewton(start, held, new double[held.entries().size()], job);
        double[][] matrix = candidate(newton);
        while (!isValid(matrix)) {
            step(newton, newton.rounding());
            matrix = candidate(newton);
        }
        return matrix;
    }

    private static boolean isValid(double[][] matrix) {
        return SymmetricEigen.valuesOf(matrix)[matrix.length - 1]
                >= -CorrelationCheck.eigenvalueRounding(matrix.length) / 2;
    }

    /** The current X, rescaled to a unit diagonal and with the fixed entries put back. */
    private double[][] candidate(DualNewton newton) {
        double[][] matrix = Matrices.gram(
                Matrices.normaliseRows(Matrices.transpose(newton.projection().factors())), job);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = i == j || request.isFixed(i, j) ? target[i][j] : matrix[i][j];
            }
        }
        return matrix;
    }

    private void step(DualNewton newton, double accuracy) {
        count(newton.residual());
        if (!newton.step(accuracy)) {
            throw failure(newton.residual());
        }
    }

    private void count(double residual) {
        if (iterations == request.options().iterationLimit(MAX_ITERATIONS)) {
            throw failure(residual);
        }
        iterations++;
    }

    private InvalidInputException failure(double residual) {
        return new InvalidInputException("the nearest method did not converge in " + iterations
                + " iterations: the residual is " + Decimals.rounded(residual, 2)
                + ". Raise max_iterations or tolerance"
                + (request.fixed().isPresent() ? ", or free some fixed entries, which may admit no valid matrix" : ""));
    }
}
