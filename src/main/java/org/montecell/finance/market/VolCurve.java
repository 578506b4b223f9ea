package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * Implied volatilities by expiry, as decimals a year. It is total variance vol²·t that is interpolated, since linear
 * volatility can imply a negative forward variance (Jäckel, chapter 14). Volatility is constant outside the pillars.
 */
public final class VolCurve {
    /** Total variance may fall by this fraction, which is rounding in a curve whose forward variance is zero. */
    private static final double ROUNDING = 1e-14;

    private final double[] vols;
    private final Interpolation interpolation;
    private final AverageCurve variances;

    public VolCurve(Schedule pillars, double[] vols, Interpolation interpolation) {
        this.vols = vols.clone();
        this.interpolation = interpolation;
        variances = new AverageCurve(
                pillars,
                Arrays.stream(vols)
                        .map(vol -> Require.finite("vol squared", Require.nonNegative("vol", vol) * vol))
                        .toArray(),
                interpolation);
        for (int i = 1; i < vols.length; i++) {
            double from = pillars.get(i - 1);
            double to = pillars.get(i);
            if (totalVariance(to) < totalVariance(from) * (1 - ROUNDING)) {
                throw new InvalidInputException(
                        "vol falls from " + Decimals.exact(vols[i - 1]) + " at time " + Decimals.exact(from)
                                + " to " + Decimals.exact(vols[i]) + " at time " + Decimals.exact(to)
                                + ", but the forward variance between them must not be negative");
            }
        }
    }

    public static VolCurve flat(double vol) {
        return new VolCurve(Schedule.of("pillars", 1), new double[] {vol}, Interpolation.LINEAR);
    }

    public Schedule pillars() {
        return variances.pillars();
    }

    /** The volatility at each pillar. */
    public List<Double> vols() {
        return Pillars.list(vols);
    }

    public boolean isFlat() {
        return variances.isFlat();
    }

    /** The variance of the log price from today to {@code time}. */
    public double totalVariance(double time) {
        return variances.integral(time);
    }

    public double variance(double from, double to) {
        return Math.max(0, totalVariance(to) - totalVariance(from));
    }

    /** The implied volatility to {@code time}. */
    public double vol(double time) {
        int passed = pillars().countUpTo(time);
        if (passed == 0 || passed == vols.length || pillars().get(passed - 1) == time) {
            return vols[Math.max(0, passed - 1)];
        }
        return Math.sqrt(totalVariance(time) / time);
    }

    public VolCurve interpolatedBy(Interpolation method) {
        return new VolCurve(pillars(), vols, method);
    }

    /** The curve with {@code amount} added to the volatility at one pillar, counted from 0, or else at all of them. */
    public VolCurve shifted(OptionalInt pillar, double amount) {
        return new VolCurve(pillars(), Pillars.shifted(vols, pillar, amount), interpolation);
    }
}
