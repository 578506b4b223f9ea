package org.montecell.workbook.formula.builtin;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;

/** Distributions of counts. */
final class DiscreteBuiltins {
    private DiscreteBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("BINOM.DIST BINOMDIST", "nnnv", args -> {
            int k = count(args, 0);
            int n = count(args, 1);
            double p = ContinuousBuiltins.probability(args, 2);
            ErrorSignal.domain(k <= n);
            return args.truth(3) ? binomialUpTo(k, n, p) : binomial(k, n, p);
        });
        family.number("BINOM.DIST.RANGE", "nnn[n]", args -> {
            int n = count(args, 0);
            double p = ContinuousBuiltins.probability(args, 1);
            int low = count(args, 2);
            int high = args.has(3) ? count(args, 3) : low;
            ErrorSignal.domain(low <= high && high <= n);
            return ExcelArithmetic.sum(high - low + 1, i -> binomial(low + i, n, p));
        });
        family.number("BINOM.INV CRITBINOM", "nnn", DiscreteBuiltins::binomialQuantile);
        family.number("NEGBINOMDIST", "nnn", args -> negativeBinomial(args, false));
        family.number("NEGBINOM.DIST", "nnnv", args -> negativeBinomial(args, args.truth(3)));
        family.number("POISSON.DIST POISSON", "nnv", args -> {
            double mean = ContinuousBuiltins.nonNegative(args, 1);
            int events = count(args, 0);
            if (args.truth(2)) {
                return TailAreas.gamma(events + 1, mean, true);
            }
            return mean == 0
                    ? (events == 0 ? 1 : 0)
                    : new PoissonDistribution(null, mean, 1e-12, 1).probability(events);
        });
        family.number("HYPGEOMDIST", "nnnn", args -> hypergeometric(args, false));
        family.number("HYPGEOM.DIST", "nnnnv", args -> hypergeometric(args, args.truth(4)));
    }

    private static int count(Args args, int index) {
        TailAreas.requireModerate(ContinuousBuiltins.nonNegative(args, index));
        return args.integer(index);
    }

    private static double binomial(int successes, int trials, double p) {
        if (p == 0 || p == 1) {
            return successes == p * trials ? 1 : 0;
        }
        return new BinomialDistribution(null, trials, p).probability(successes);
    }

    private static double binomialUpTo(int successes, int trials, double p) {
        return successes >= trials ? 1 : TailAreas.beta(trials - successes, successes + 1, 1 - p, p);
    }

    /** The least count whose cumulative probability reaches the level, but for rounding. */
    private static double binomialQuantile(Args args) {
        int trials = count(args, 0);
        double p = ContinuousBuiltins.inside(args, 1);
        double level = ContinuousBuiltins.inside(args, 2) * (1 - 1e-14);
        int low = 0;
        int high = trials;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (binomialUpTo(middle, trials, p) >= level) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double negativeBinomial(Args args, boolean cumulative) {
        int failures = count(args, 0);
        int successes = count(args, 1);
        double p = ContinuousBuiltins.inside(args, 2);
        ErrorSignal.domain(successes >= 1);
        return cumulative
                ? TailAreas.beta(successes, failures + 1, p, 1 - p)
                : p * binomial(successes - 1, failures + successes - 1, p);
    }

    private static double hypergeometric(Args args, boolean cumulative) {
        int found = count(args, 0);
        int drawn = count(args, 1);
        int marked = count(args, 2);
        int population = count(args, 3);
        ErrorSignal.domain(drawn <= population && marked <= population);
        if (drawn == 0 || marked == 0 || drawn == population) {
            int certain = Math.min(drawn, marked);
            return found == certain || (cumulative && found > certain) ? 1 : 0;
        }
        HypergeometricDistribution law = new HypergeometricDistribution(null, population, marked, drawn);
        return cumulative ? law.cumulativeProbability(found) : law.probability(found);
    }
}
