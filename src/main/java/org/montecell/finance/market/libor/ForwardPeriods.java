package org.montecell.finance.market.libor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;

/**
 * The consecutive periods of a market model, from today. Forward i resets at {@code time(i)}.
 *
 * @param tenor the length of each period, or about that if they follow a product's schedule
 * @param listed the periods of that schedule, with others before them; none if all are of the tenor
 */
public record ForwardPeriods(double tenor, List<AccrualPeriod> listed) {
    public static final int MAX_FORWARDS = 240;

    /** A payment may come this long after the end of its period. */
    private static final double LONGEST_DELAY = 20 / 365.0;

    public ForwardPeriods {
        Require.positive("tenor", tenor);
        listed = List.copyOf(listed);
    }

    public static ForwardPeriods even(double tenor) {
        return new ForwardPeriods(tenor, List.of());
    }

    public boolean isEven() {
        return listed.isEmpty();
    }

    /** Periods that include a product's, with a long one cut up into about the tenor. They are these if these serve. */
    public ForwardPeriods alignedTo(List<AccrualPeriod> wanted) {
        if (wanted.stream()
                .allMatch(each -> isReset(each.start())
                        && isReset(each.end())
                        && (!isEven() || Math.abs(each.end() - each.start() - each.accrual()) < 1e-6))) {
            return this;
        }
        List<AccrualPeriod> periods = new ArrayList<>();
        List<AccrualPeriod> joined = new ArrayList<>();
        for (AccrualPeriod next : wanted) {
            double reached =
                    joined.isEmpty() ? 0 : joined.get(joined.size() - 1).end();
            Require.that(
                    next.start() >= reached,
                    "the start of a period",
                    next.start(),
                    "not fall within another: an lmm has one schedule");
            if (next.start() > reached) {
                joined.add(new AccrualPeriod(reached, next.start(), next.start() - reached));
            }
            joined.add(next);
        }
        joined.forEach(whole -> {
            double length = whole.end() - whole.start();
            int parts = (int) Math.max(1, Math.min(MAX_FORWARDS + 1, Math.rint(length / tenor)));
            IntStream.range(0, parts)
                    .forEach(k -> periods.add(new AccrualPeriod(
                            whole.start() + length * k / parts,
                            k == parts - 1 ? whole.end() : whole.start() + length * (k + 1) / parts,
                            whole.accrual() / parts)));
        });
        Require.that(
                periods.size() <= MAX_FORWARDS,
                "the number of forwards",
                periods.size(),
                "be within the limit of " + MAX_FORWARDS);
        return new ForwardPeriods(tenor, periods);
    }

    private boolean isReset(double time) {
        return Math.abs(time(nearest(time)) - time) <= 1e-6 * tenor;
    }

    /** The same resets, {@code years} closer. Today's stays. */
    public ForwardPeriods aged(double years) {
        return new ForwardPeriods(
                tenor,
                IntStream.range(0, isEven() ? MAX_FORWARDS : listed.size())
                        .mapToObj(
                                i -> new AccrualPeriod(Schedule.aged(time(i), years), time(i + 1) - years, accrual(i)))
                        .toList());
    }

    /** Periods of the tenor follow the listed ones. */
    public double time(int resets) {
        if (resets < listed.size()) {
            return listed.get(resets).start();
        }
        return isEven() ? resets * tenor : listed.get(listed.size() - 1).end() + (resets - listed.size()) * tenor;
    }

    public double accrual(int forward) {
        return forward < listed.size() ? listed.get(forward).accrual() : tenor;
    }

    /** The first reset that is not before a time, but for rounding. */
    public int next(double time) {
        int reset = isEven() ? (int) Math.min(1e6, Math.floor(time / tenor)) : 0;
        while (time(reset) < time - 1e-6 * tenor && reset < 1e6) {
            reset++;
        }
        return reset;
    }

    private int nearest(double time) {
        int next = next(time);
        return next > 0 && time - time(next - 1) < time(next) - time ? next - 1 : next;
    }

    /** The reset that a date stands for. One that is off the grid is refused. */
    public int resetAt(double time) {
        int reset = nearest(time);
        Require.that(
                isEven() ? isReset(time) : Math.abs(time(reset) - time) <= LONGEST_DELAY,
                "a date of the product",
                time,
                isEven()
                        ? "be a multiple of the lmm's tenor, " + Decimals.rounded(tenor, 10)
                        : "be on the lmm's schedule");
        return reset;
    }
}
