package org.montecell.engine.greeks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.montecell.engine.sampling.Estimate;
import org.montecell.engine.sampling.Integrand;
import org.montecell.execution.Job;
import org.montecell.numerics.InvalidInputException;

/**
 * Estimates Greeks by bumps, with the bias of each bump in its error. Where that bias stands out, the price curves on a
 * finer scale than the bump, which is cut until the bias is gone.
 */
final class BumpSearch {
    private static final double CUT = 3;
    private static final int MAX_CUTS = 7;

    /** The gap to a higher order is the bias only once the step is small. Before that it is less. */
    private static final double SAFETY = 2;

    /** Of a value, after the hundreds of operations that give it. */
    private static final double ROUNDING = 2e-15;

    /** A bias under this fraction of the Greek is not worth another run. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A bump, and what it gave. */
    record Result(Bump bump, Estimate estimate) {}

    private final Revaluer revaluer;
    private final Function<Move, Scenario> scenarios;
    private final Function<Integrand, List<Estimate>> run;
    private final double value;

    /**
     * A search that has not yet run.
     *
     * @param scenarios refuses a move that is not allowed
     * @param value of the product, which sets the size of rounding
     */
    BumpSearch(
            Revaluer revaluer,
            Function<Move, Scenario> scenarios,
            Function<Integrand, List<Estimate>> run,
            double value) {
        this.revaluer = revaluer;
        this.scenarios = scenarios;
        this.run = run;
        this.value = value;
    }

    /** A result for each bump. One that is refused in every form is left out if it is optional. */
    List<Result> estimate(List<Bump> wanted, Predicate<Derivative> optional) {
        Differences differences = new Differences(revaluer, scenarios);
        List<Bump> pending = new ArrayList<>();
        for (Bump bump : wanted) {
            try {
                pending.add(addFirstAllowed(differences, bump));
            } catch (InvalidInputException refused) {
                if (!optional.test(bump.derivative())) {
                    throw refused;
                }
            }
        }
        List<Result> results = new ArrayList<>();
        for (int cuts = 0; !pending.isEmpty(); cuts++) {
            Iterator<Estimate> estimates = run.apply(differences).iterator();
            differences = new Differences(revaluer, scenarios);
            List<Bump> finer = new ArrayList<>();
            for (Bump bump : pending) {
                Estimate estimate = estimates.next().requireFinite();
                if (estimate.value() != 0) {
                    estimate = estimate.widenedBy(
                            ROUNDING * Math.abs(value) * bump.estimate().gain());
                }
                Estimate gap = bump.isChecked() ? estimates.next().requireFinite() : new Estimate(0, 0, 0, 0);
                double bias = bias(gap);
                boolean standsOut = Math.abs(gap.value()) > 3 * gap.standardError()
                        && bias > estimate.standardError() / 2 + NEGLIGIBLE * Math.abs(estimate.value());
                if (standsOut && cuts < MAX_CUTS) {
                    finer.add(add(differences, bump.scaled(1 / CUT)));
                } else if (!standsOut || bias < 0.01 * Math.abs(estimate.value())) {
                    results.add(new Result(bump, estimate.widenedBy(bias)));
                } else if (!optional.test(bump.derivative())) {
                    throw new InvalidInputException(
                            bump.derivative().name()
                                    + " is infinite or undefined, since the price has a kink or a jump just here, as when the forward is at the strike and vol or expiry is about 0");
                }
            }
            pending = finer;
        }
        return results;
    }

    /** The part of a measured gap that its own noise does not explain. */
    private static double bias(Estimate gap) {
        double noise = Math.sqrt(2) * gap.standardError();
        double size = Math.abs(gap.value());
        return size > noise ? SAFETY * Math.sqrt(size - noise) * Math.sqrt(size + noise) : 0;
    }

    private static Bump addFirstAllowed(Differences differences, Bump wanted) {
        String reason = "";
        for (Bump bump : wanted.alternatives()) {
            try {
                Job.current().checkpoint();
                return add(differences, bump);
            } catch (InvalidInputException refused) {
                reason = refused.getMessage();
            }
        }
        throw new InvalidInputException(wanted.derivative().name() + " needs a bump that is refused: " + reason);
    }

    private static Bump add(Differences differences, Bump bump) {
        differences.add(
                bump.isChecked() ? List.of(bump.estimate(), bump.bias()) : List.of(bump.estimate()),
                !bump.derivative().isFirstOrder());
        return bump;
    }
}
