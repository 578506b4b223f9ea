package org.montecell.workbook.formula.builtin;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.montecell.math.numerics.Normal;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;

/** Continuous distributions, under their present and their older names, and the gamma and error functions. */
final class ContinuousBuiltins {
    private static final double ROOT_TWO = Math.sqrt(2);

    private ContinuousBuiltins() {}

    static void addTo(BuiltinFamily family) {
        addNormal(family);
        addGamma(family);
        addBeta(family);
        addStudentAndFisher(family);
        family.number("EXPON.DIST EXPONDIST", "nnv", args -> {
            double scaled = nonNegative(args, 0) * positive(args, 1);
            return args.truth(2) ? -StrictMath.expm1(-scaled) : args.number(1) * StrictMath.exp(-scaled);
        });
        family.number("WEIBULL.DIST WEIBULL", "nnnv", args -> {
            double x = nonNegative(args, 0) / positive(args, 2);
            double shape = positive(args, 1);
            double power = StrictMath.pow(x, shape);
            if (args.truth(3)) {
                return -StrictMath.expm1(-power);
            }
            return x == 0 ? 0 : shape / args.number(2) * StrictMath.pow(x, shape - 1) * StrictMath.exp(-power);
        });
    }

    private static void addNormal(BuiltinFamily family) {
        family.unary("NORMSDIST", Normal::cdf);
        family.unary("PHI", Normal::density);
        family.unary("GAUSS", x -> Erf.erf(x / ROOT_TWO) / 2);
        family.number("NORM.S.DIST", "nv", args -> normal(args.number(0), 1, args.truth(1)));
        family.number(
                "NORM.DIST NORMDIST",
                "nnnv",
                args -> normal(args.number(0) - args.number(1), positive(args, 2), args.truth(3)));
        family.number("NORM.S.INV NORMSINV", "n", args -> Normal.inverse(inside(args, 0)));
        family.number(
                "NORM.INV NORMINV",
                "nnn",
                args -> args.number(1) + positive(args, 2) * Normal.inverse(inside(args, 0)));
        family.number("LOGNORMDIST", "nnn", args -> lognormal(args, true));
        family.number("LOGNORM.DIST", "nnnv", args -> lognormal(args, args.truth(3)));
        family.number(
                "LOGNORM.INV LOGINV",
                "nnn",
                args -> StrictMath.exp(args.number(1) + positive(args, 2) * Normal.inverse(inside(args, 0))));
        family.number(
                "ERF", "w[w]", args -> args.has(1) ? Erf.erf(args.number(0), args.number(1)) : Erf.erf(args.number(0)));
        family.number("ERF.PRECISE", "w", args -> Erf.erf(args.number(0)));
        family.number("ERFC ERFC.PRECISE", "w", args -> Erf.erfc(args.number(0)));
    }

    private static void addGamma(BuiltinFamily family) {
        // Commons Math's own gamma overflows from 142, well before the function does.
        family.unary(
                "GAMMA",
                x -> Math.abs(x) < 140
                        ? Gamma.gamma(x)
                        : x > 0 ? StrictMath.exp(Gamma.logGamma(x)) : reflectedGamma(x));
        family.number("GAMMALN GAMMALN.PRECISE", "n", args -> Gamma.logGamma(positive(args, 0)));
        family.number("GAMMA.DIST GAMMADIST", "nnnv", args -> {
            ErrorSignal.domain(args.truth(3) || args.number(0) > 0 || args.number(1) > 1);
            return gamma(nonNegative(args, 0), positive(args, 1), positive(args, 2), args.truth(3));
        });
        family.number(
                "GAMMA.INV GAMMAINV",
                "nnn",
                args -> positive(args, 2) * gammaQuantile(probability(args, 0), positive(args, 1), false));
        family.number("CHISQ.DIST", "nnv", args -> gamma(nonNegative(args, 0), freedom(args, 1) / 2, 2, args.truth(2)));
        family.number(
                "CHISQ.DIST.RT CHIDIST",
                "nn",
                args -> TailAreas.gamma(freedom(args, 1) / 2, nonNegative(args, 0) / 2, true));
        family.number("CHISQ.INV", "nn", args -> 2 * gammaQuantile(probability(args, 0), freedom(args, 1) / 2, false));
        family.number(
                "CHISQ.INV.RT CHIINV",
                "nn",
                args -> 2 * gammaQuantile(probability(args, 0), freedom(args, 1) / 2, true));
    }

    private static void addBeta(BuiltinFamily family) {
        family.number("BETA.DIST", "nnnv[nn]", args -> beta(args, 4, args.truth(3)));
        family.number("BETADIST", "nnn[nn]", args -> beta(args, 3, true));
        family.number("BETA.INV BETAINV", "nnn[nn]", args -> {
            double a = positive(args, 1);
            double b = positive(args, 2);
            double low = args.number(3, 0);
            double high = args.number(4, 1);
            ErrorSignal.domain(low < high);
            return low
                    + (high - low)
                            * TailAreas.quantile(
                                    inside(args, 0),
                                    false,
                                    x -> TailAreas.beta(a, b, x, 1 - x),
                                    x -> TailAreas.beta(b, a, 1 - x, x));
        });
    }

    private static void addStudentAndFisher(BuiltinFamily family) {
        family.number("T.DIST", "nnv", args -> {
            double t = args.number(0);
            double n = freedom(args, 1);
            return args.truth(2)
                    ? studentAbove(-t, n)
                    : StrictMath.exp(-(n + 1) / 2 * StrictMath.log1p(t * t / n) - Beta.logBeta(n / 2, 0.5))
                            / Math.sqrt(n);
        });
        family.number("T.DIST.RT", "nn", args -> studentAbove(args.number(0), freedom(args, 1)));
        family.number("T.DIST.2T", "nn", args -> TailAreas.student(nonNegative(args, 0), freedom(args, 1)));
        family.number("TDIST", "nnn", args -> tails(args, 2) * studentAbove(nonNegative(args, 0), freedom(args, 1)));
        family.number("T.INV", "nn", args -> studentQuantile(inside(args, 0), freedom(args, 1)));
        family.number("T.INV.2T TINV", "nn", args -> {
            ErrorSignal.domain(args.number(0) > 0 && args.number(0) < 2);
            return -studentQuantile(args.number(0) / 2, freedom(args, 1));
        });
        family.number("F.DIST", "nnnv", args -> {
            double x = nonNegative(args, 0);
            double m = freedom(args, 1);
            double n = freedom(args, 2);
            return args.truth(3)
                    ? TailAreas.fisher(x, m, n, false)
                    : TailAreas.betaDensity(m / 2, n / 2, m * x, n) * m * n / ((m * x + n) * (m * x + n));
        });
        family.number(
                "F.DIST.RT FDIST",
                "nnn",
                args -> TailAreas.fisher(nonNegative(args, 0), freedom(args, 1), freedom(args, 2), true));
        family.number("F.INV", "nnn", args -> fisherQuantile(args, false));
        family.number("F.INV.RT FINV", "nnn", args -> fisherQuantile(args, true));
    }

    private static double normal(double gap, double deviation, boolean cumulative) {
        return cumulative ? Normal.cdf(gap / deviation) : Normal.density(gap / deviation) / deviation;
    }

    private static double lognormal(Args args, boolean cumulative) {
        double x = positive(args, 0);
        return normal(StrictMath.log(x) - args.number(1), positive(args, 2), cumulative) / (cumulative ? 1 : x);
    }

    private static double reflectedGamma(double x) {
        ErrorSignal.domain(x % 1 != 0);
        return Math.PI / StrictMath.sin(Math.PI * (x % 2)) * StrictMath.exp(-Gamma.logGamma(1 - x));
    }

    private static double gamma(double x, double shape, double scale, boolean cumulative) {
        return cumulative ? TailAreas.gamma(shape, x / scale, false) : TailAreas.gammaDensity(shape, x / scale) / scale;
    }

    private static double gammaQuantile(double probability, double shape, boolean upper) {
        return TailAreas.quantile(
                probability, upper, x -> TailAreas.gamma(shape, x, false), x -> TailAreas.gamma(shape, x, true));
    }

    private static double beta(Args args, int bounds, boolean cumulative) {
        double above = args.number(0) - args.number(bounds, 0);
        double below = args.number(bounds + 1, 1) - args.number(0);
        ErrorSignal.domain(above >= 0 && below >= 0 && above + below > 0);
        return cumulative
                ? TailAreas.beta(positive(args, 1), positive(args, 2), above, below)
                : TailAreas.betaDensity(positive(args, 1), positive(args, 2), above, below) / (above + below);
    }

    private static double studentAbove(double t, double freedom) {
        double tail = TailAreas.student(t, freedom) / 2;
        return t >= 0 ? tail : 1 - tail;
    }

    private static double studentQuantile(double p, double freedom) {
        return Math.signum(p - 0.5) * TailAreas.studentQuantile(2 * Math.min(p, 1 - p), freedom);
    }

    private static double fisherQuantile(Args args, boolean upper) {
        double m = freedom(args, 1);
        double n = freedom(args, 2);
        return TailAreas.quantile(
                probability(args, 0),
                upper,
                x -> TailAreas.fisher(x, m, n, false),
                x -> TailAreas.fisher(x, m, n, true));
    }

    static double positive(Args args, int index) {
        ErrorSignal.domain(args.number(index) > 0);
        return args.number(index);
    }

    static double nonNegative(Args args, int index) {
        ErrorSignal.domain(args.number(index) >= 0);
        return args.number(index);
    }

    /** From 0 to 1. */
    static double probability(Args args, int index) {
        ErrorSignal.domain(args.number(index) <= 1);
        return nonNegative(args, index);
    }

    /** Strictly between 0 and 1. */
    static double inside(Args args, int index) {
        ErrorSignal.domain(args.number(index) < 1);
        return positive(args, index);
    }

    /** 1 or 2. */
    static int tails(Args args, int index) {
        ErrorSignal.domain(args.integer(index) == 1 || args.integer(index) == 2);
        return args.integer(index);
    }

    private static double freedom(Args args, int index) {
        ErrorSignal.domain(args.number(index) >= 1 && args.number(index) <= 1e10);
        return args.whole(index);
    }
}
