package org.montecell.market;

import java.util.Arrays;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Require;

/**
 * Implied volatilities by expiry, as decimals a year. Total variance vol²·t is linear between pillars, since linear
 * volatility can imply a negative forward variance (Jäckel, chapter 14). Volatility is constant outside the pillars.
 */
public final class VolCurve {
    /** Total variance may fall by this fraction, which is rounding in a curve whose forward variance is zero. */
    private static final double ROUNDING = 1e-14;

    private final double[] vols;
    private final AverageCurve variances;

    public VolCurve(Schedule pillars, double... vols) {
        this.vols = vols.clone();
        variances = new AverageCurve(
                pillars,
                Arrays.stream(vols)
                        .map(vol -> Require.nonNegative("vol", vol) * vol)
                        .boxed()
                        .toList());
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
        return new VolCurve(Schedule.of("pillars", 1), vol);
    }

    /** The variance of the log price from today to {@code time}. */
    public double totalVariance(double time) {
        return variances.integral(time);
    }

    /** The curve with {@code amount} added to every implied volatility. */
    public VolCurve shifted(double amount) {
        return new VolCurve(
                variances.pillars(),
                Arrays.stream(vols).map(vol -> vol + amount).toArray());
    }
}
