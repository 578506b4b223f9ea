package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.math.check.Require;

/**
 * Continuously compounded zero rates, as decimals. The zero rate is constant before the first pillar. It serves for
 * dividend yields too.
 */
public final class RateCurve implements DiscountCurve {
    /** How it runs between its pillars, and after them. */
    public enum Between {
        /** Forward rates are constant between pillars, and the last zero rate holds after them. */
        TABLE,
        /** The same, but it is the last forward rate that holds. */
        LOG_LINEAR,
        /** Zero rates are linear, and the last holds. */
        LINEAR_ZERO,
        /** Log discount factors are a monotone cubic, so forward rates are continuous. The last period's average holds. */
        MONOTONE_CUBIC
    }

    /** For the slope of a curve that is not straight, in years. */
    private static final double INSTANT = 1e-6;

    private final double[] zeroRates;
    private final Between between;
    private final AverageCurve rates;

    public RateCurve(Schedule pillars, double... zeroRates) {
        this(pillars, zeroRates, Between.TABLE);
    }

    public RateCurve(Schedule pillars, double[] zeroRates, Between between) {
        this.zeroRates = zeroRates.clone();
        for (double rate : zeroRates) {
            Require.finite("a rate", rate);
        }
        this.between = between;
        rates = new AverageCurve(
                pillars,
                zeroRates,
                between == Between.MONOTONE_CUBIC ? Interpolation.MONOTONE_CUBIC : Interpolation.LINEAR);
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
        int passed = between == Between.TABLE ? 0 : pillars().countUpTo(time);
        if (passed == 0 || (between != Between.LINEAR_ZERO && passed < zeroRates.length)) {
            return rates.integral(time);
        }
        double from = pillars().get(passed - 1);
        if (between != Between.LINEAR_ZERO) {
            return zeroRates[passed - 1] * from + averageForward(passed - 1) * (time - from);
        }
        double slope = passed == zeroRates.length
                ? 0
                : (zeroRates[passed] - zeroRates[passed - 1]) / (pillars().get(passed) - from);
        return (zeroRates[passed - 1] + slope * (time - from)) * time;
    }

    /** The instantaneous forward rate just after {@code time}. */
    public double forwardRate(double time) {
        if (between == Between.LINEAR_ZERO || between == Between.MONOTONE_CUBIC) {
            return (integral(time + INSTANT) - integral(time)) / INSTANT;
        }
        int passed = pillars().countUpTo(time);
        return passed == zeroRates.length && between == Between.TABLE
                ? zeroRates[passed - 1]
                : averageForward(Math.min(passed, zeroRates.length - 1));
    }

    /** Over the period that ends at a pillar. */
    private double averageForward(int pillar) {
        if (pillar == 0) {
            return zeroRates[0];
        }
        double from = pillars().get(pillar - 1);
        double to = pillars().get(pillar);
        return (zeroRates[pillar] * to - zeroRates[pillar - 1] * from) / (to - from);
    }

    /** The forward curve from a later time, through the same pillars. */
    public RateCurve seenFrom(double time) {
        double[] later = Arrays.stream(pillars().toArray())
                .filter(pillar -> pillar > time)
                .toArray();
        Require.that(
                later.length > 0, "the years from the curve's date to the model's", time, "end before its last pillar");
        return new RateCurve(
                Schedule.of(
                        "pillars",
                        Arrays.stream(later).map(pillar -> pillar - time).toArray()),
                Arrays.stream(later)
                        .map(pillar -> (integral(pillar) - integral(time)) / (pillar - time))
                        .toArray(),
                between);
    }

    public RateCurve withZeroRates(double[] others) {
        return new RateCurve(pillars(), others, between);
    }

    /** The curve with {@code amount} added to the zero rate at one pillar, counted from 0, or else at all of them. */
    public RateCurve shifted(OptionalInt pillar, double amount) {
        return withZeroRates(Pillars.shifted(zeroRates, pillar, amount));
    }
}
