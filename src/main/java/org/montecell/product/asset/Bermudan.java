package org.montecell.product.asset;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

/**
 * A call or put that may be exercised on any of several dates.
 *
 * @param isAmerican whether the dates are an even grid from today that stands for continuous time
 */
public record Bermudan(European terms, Schedule exercises, boolean isAmerican) implements Exercisable {
    public Bermudan {
        exercises.requireSome("exercises").requireEndBy("exercises", terms.expiry());
    }

    /** An American option, exercisable today and on so many evenly spaced dates up to expiry. */
    public static Bermudan american(European terms, long dates) {
        double[] later = Schedule.evenly("exercises", dates, terms.expiry()).toArray();
        return new Bermudan(
                terms,
                Schedule.of(
                        "exercises",
                        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(later))
                                .distinct()
                                .toArray()),
                true);
    }

    /** The gap to continuous exercise is about proportional to the time between dates. */
    public static long americanDates(double expiry) {
        return Math.max(100, Math.min(500, Math.round(200 * expiry)));
    }

    @Override
    public Chance chance(double time, Ledger ledger) {
        ledger.observations().requireOneAsset(isAmerican ? "an american option" : "a bermudan option");
        Amount price = ledger.price(0, time);
        return new Chance(
                time,
                terms.option().intrinsic(price, terms.strike()),
                Stream.concat(Stream.of(price), ledger.states(time).stream()).toList());
    }

    @Override
    public double expiry() {
        return exercises.last();
    }

    @Override
    public Bermudan aged(double years) {
        return isAmerican
                ? american(terms.aged(years), Math.max(1, exercises.size() - 1))
                : new Bermudan(terms.aged(years), exercises.aged(years), false);
    }

    @Override
    public boolean hasFloatingDates() {
        return isAmerican;
    }

    @Override
    public boolean isBounded() {
        return terms.isBounded();
    }
}
