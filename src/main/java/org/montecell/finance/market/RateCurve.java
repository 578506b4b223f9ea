package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.math.check.Require;

/**
 * Continuously compounded zero rates, as decimals. Forward rates are constant between pillars, and the zero rate is
 * constant outside them. It serves for dividend yields too.
 */
public final class RateCurve implements DiscountCurve {
    private final double[] zeroRates;
    private final AverageCurve rates;

    public RateCurve(Schedule pillars, double... zeroRates) {
        this.zeroRates = Arrays.stream(zeroRates)
                .map(rate -> Require.finite("a rate", rate))
                .toArray();
        rates = new AverageCurve(pillars, zeroRates, Interpolation.LINEAR);
    }

    public static RateCurve flat(double rate) {
        return new RateCurve(Schedule.of("pillars", 1), rate);
    }

    public Schedule pillars() {
        return rates.pillars();
    }

    public boolean isFlat() {
        return rates.isFlat();
    }

    /** The times at which the forward rate may jump. */
    public DoubleStream breaks() {
        return isFlat() ? DoubleStream.empty() : Arrays.stream(pillars().toArray());
    }

    /** The rate at each pillar. */
    public List<Double> zeroRates() {
        return Pillars.list(zeroRates);
    }

    @Override
    public double discount(double time) {
        return StrictMath.exp(-integral(time));
    }

    /** The zero rate to {@code time}, times the time. */
    public double integral(double time) {
        return rates.integral(time);
    }

    /** The instantaneous forward rate just after {@code time}. */
    public double forwardRate(double time) {
        int passed = pillars().countUpTo(time);
        if (passed == 0 || passed == zeroRates.length) {
            return zeroRates[Math.max(0, passed - 1)];
        }
        double from = pillars().get(passed - 1);
        double to = pillars().get(passed);
        return (zeroRates[passed] * to - zeroRates[passed - 1] * from) / (to - from);
    }

    /** The curve with {@code amount} added to the zero rate at one pillar, counted from 0, or else at all of them. */
    public RateCurve shifted(OptionalInt pillar, double amount) {
        return new RateCurve(pillars(), Pillars.shifted(zeroRates, pillar, amount));
    }
}
