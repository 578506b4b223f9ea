package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.math.check.InvalidInputException;

/**
 * Estimates Greeks by bumps, with the bias of each bump in its error. Where that bias stands out, the price curves on a
 * finer scale than the bump, which is cut until the bias is gone. A key's bump grows while it moves too few paths, since
 * a key near 0 says nothing of its own scale.
 *
 * @param scenarios refuses a move that is not allowed
 * @param unseen the error of a bump from jumps that no path made
 * @param value of the product, which sets the size of rounding
 */
record BumpSearch(
        Revaluer revaluer,
        Function<Move, Scenario> scenarios,
        Function<Integrand, List<Estimate>> run,
        ToDoubleFunction<Bump> unseen,
        Estimate value) {
    private static final double CUT = 3;
    private static final int MAX_CUTS = 7;
    private static final double GROWTH = 8;
    private static final int MAX_GROWTHS = 5;

    /** With fewer paths that pay, it is the product and not the bump that moves too few. */
    private static final long PATHS_TO_GROW = 1000;

    /** The gap to a higher order is the bias only once the step is small. Before that it is less. */
    private static final double SAFETY = 2;

    /** Of a value, after the hundreds of operations that give it. */
    private static final double ROUNDING = 2e-15;

    /** A bias under this fraction of the Greek is not worth another run. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A bump, and what it gave. */
    record Result(Bump bump, Estimate estimate) {}

    /** A bump that is to be run, and how it has been changed so far. */
    private record Trial(Bump bump, int cuts, int growths) {}

    /**
     * A result for each list of alternatives. One that gives none is left out if it is optional.
     *
     * @throws InvalidInputException if one that is not optional gives none
     */
    List<Result> estimate(List<List<Bump>> wanted, Predicate<Derivative> optional) {
        Differences differences = new Differences(revaluer, scenarios);
        List<Trial> pending = new ArrayList<>();
        for (List<Bump> alternatives : wanted) {
            try {
                pending.add(new Trial(addFirstAllowed(differences, alternatives), 0, 0));
            } catch (InvalidInputException refused) {
                if (!optional.test(alternatives.get(0).derivative())) {
                    throw refused;
                }
            }
        }
        List<Result> results = new ArrayList<>();
        while (!pending.isEmpty()) {
            Iterator<Estimate> estimates = run.apply(differences).iterator();
            differences = new Differences(revaluer, scenarios);
            List<Trial> next = new ArrayList<>();
            for (Trial trial : pending) {
                Estimate estimate = estimates.next().requireFinite();
                Estimate gap = trial.bump().isChecked() ? estimates.next().requireFinite() : new Estimate(0, 0, 0, 0);
                judge(trial, estimate, gap, differences, optional, results).ifPresent(next::add);
            }
            pending = next;
        }
        return results;
    }

    /** Adds a result, or else returns a better trial, which it has added to the next run. */
    private Optional<Trial> judge(
            Trial trial,
            Estimate sampled,
            Estimate gap,
            Differences next,
            Predicate<Derivative> optional,
            List<Result> results) {
        Bump bump = trial.bump();
        double hidden = unseen.applyAsDouble(bump);
        Estimate estimate = sampled.widenedBy(hidden)
                .widenedBy(
                        sampled.value() == 0
                                ? 0
                                : ROUNDING
                                        * Math.abs(value.value())
                                        * bump.estimate().gain());
        double bias = bias(gap);
        boolean standsOut = Math.abs(gap.value()) > 3 * gap.standardError()
                && bias > estimate.standardError() / 2 + NEGLIGIBLE * Math.abs(estimate.value());
        if (standsOut && trial.cuts() < MAX_CUTS) {
            return Optional.of(
                    new Trial(addFirstAllowed(next, List.of(bump.scaled(1 / CUT))), trial.cuts() + 1, trial.growths()));
        }
        boolean tooSmall = bump.derivative().isInParameter()
                && hidden > 0.03 * sampled.standardError()
                && value.nonZeroPaths() >= PATHS_TO_GROW;
        if (tooSmall && trial.cuts() == 0 && trial.growths() < MAX_GROWTHS) {
            try {
                return Optional.of(
                        new Trial(addFirstAllowed(next, List.of(bump.scaled(GROWTH))), 0, trial.growths() + 1));
            } catch (InvalidInputException outOfRange) {
                // This bump is the widest that the model takes.
            }
        }
        if (!standsOut || bias < 0.01 * Math.abs(estimate.value())) {
            results.add(new Result(bump, estimate.widenedBy(bias)));
        } else if (!optional.test(bump.derivative())) {
            throw new InvalidInputException(
                    bump.derivative().name()
                            + " is infinite or undefined, since the price has a kink or a jump just here, as when the forward is at the strike and vol or expiry is about 0");
        }
        return Optional.empty();
    }

    /** The part of a measured gap that its own noise does not explain. */
    private static double bias(Estimate gap) {
        double noise = Math.sqrt(2) * gap.standardError();
        double size = Math.abs(gap.value());
        return size > noise ? SAFETY * Math.sqrt(size - noise) * Math.sqrt(size + noise) : 0;
    }

    private static Bump addFirstAllowed(Differences differences, List<Bump> alternatives) {
        String reason = "";
        for (Bump bump : alternatives) {
            try {
                Job.current().checkpoint();
                differences.add(
                        bump.isChecked() ? List.of(bump.estimate(), bump.bias()) : List.of(bump.estimate()),
                        !bump.derivative().isFirstOrder());
                return bump;
            } catch (InvalidInputException refused) {
                reason = refused.getMessage();
            }
        }
        throw new InvalidInputException(
                alternatives.get(0).derivative().name() + " needs a bump that is refused: " + reason);
    }
}
