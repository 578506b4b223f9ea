package org.montecell.market;

import java.util.Arrays;
import org.montecell.numerics.Require;

/**
 * Continuously compounded zero rates, as decimals. Forward rates are constant between pillars, and the zero rate is
 * constant outside them. It serves for dividend yields too.
 */
public final class RateCurve {
    private final AverageCurve rates;

    public RateCurve(Schedule pillars, double... zeroRates) {
        rates = new AverageCurve(
                pillars,
                Arrays.stream(zeroRates)
                        .map(rate -> Require.finite("a rate", rate))
                        .boxed()
                        .toList());
    }

    public static RateCurve flat(double rate) {
        return new RateCurve(Schedule.of("pillars", 1), rate);
    }

    /** The value today of 1 paid at {@code time}. */
    public double discount(double time) {
        return StrictMath.exp(-integral(time));
    }

    /** The zero rate to {@code time}, times the time. */
    public double integral(double time) {
        return rates.integral(time);
    }

    /** The curve with {@code amount} added to every zero rate. */
    public RateCurve shifted(double amount) {
        return new RateCurve(
                rates.pillars(),
                rates.averages().stream().mapToDouble(rate -> rate + amount).toArray());
    }
}
