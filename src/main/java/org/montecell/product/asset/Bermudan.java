package org.montecell.product.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

/** A call or put that may be exercised on any of several dates. */
public record Bermudan(European terms, Schedule exercises, Style style) implements Exercisable {
    /** So many dates, ever closer together, take the place of half as many even ones after today. */
    private static final int CLOSE_DATES = 24;

    /** What the dates stand for. */
    public enum Style {
        /** They are the contract's. */
        BERMUDAN,
        /** Today and an even grid, of a size that the user chose. */
        EVEN_AMERICAN,
        /** Exercise at any time, with a correction for the gaps between the dates. */
        AMERICAN
    }

    public Bermudan {
        exercises.requireSome("exercises").requireEndBy("exercises", terms.expiry());
    }

    /** An American option, exercisable today and on so many evenly spaced dates up to expiry. */
    public static Bermudan american(European terms, long dates) {
        DoubleStream later = Arrays.stream(
                Schedule.evenly("exercises", dates, terms.expiry()).toArray());
        return new Bermudan(terms, fromToday(later), Style.EVEN_AMERICAN);
    }

    /** An American option. Its first dates are close together, since beside the boundary the next few hours decide. */
    public static Bermudan american(European terms) {
        long count = Math.max(100, Math.min(500, Math.round(200 * terms.expiry())));
        double reach = terms.expiry() / (double) count * CLOSE_DATES / 2;
        DoubleStream close =
                IntStream.rangeClosed(1, CLOSE_DATES).mapToDouble(k -> reach * (k * k) / (CLOSE_DATES * CLOSE_DATES));
        DoubleStream even = Arrays.stream(
                        Schedule.evenly("exercises", count, terms.expiry()).toArray())
                .skip(CLOSE_DATES / 2);
        return new Bermudan(terms, fromToday(DoubleStream.concat(close, even)), Style.AMERICAN);
    }

    private static Schedule fromToday(DoubleStream later) {
        return Schedule.of(
                "exercises",
                DoubleStream.concat(DoubleStream.of(0), later).distinct().toArray());
    }

    /**
     * A diffusion overshoots the boundary between dates, with a variance of a quarter of a step's. That costs a quarter
     * of a step's carry, which an American is given back.
     */
    @Override
    public Amount intrinsic(int date, Ledger ledger) {
        Amount plain = terms.option().intrinsic(price(date, ledger), terms.strike());
        return isContinuous() && date > 0 && date < exercises.size() - 1
                ? deferred(date, ledger)
                        .map(later ->
                                plain.plus(plain.minus(later).positivePart().times(0.25)))
                        .orElse(plain)
                : plain;
    }

    @Override
    public Optional<Amount> deferred(int date, Ledger ledger) {
        double next = exercises.get(date + 1);
        return ledger.forward(0, exercises.get(date), next)
                .map(forward -> ledger.paid(terms.option().intrinsic(forward, terms.strike()), next)
                        .over(ledger.deflator(exercises.get(date))));
    }

    @Override
    public Amount surprise(int date, Ledger ledger) {
        double next = exercises.get(date + 1);
        return ledger.paid(
                ledger.priceSurprise(0, exercises.get(date), next)
                        .times(terms.option().sign()),
                next);
    }

    @Override
    public List<Amount> features(int date, Ledger ledger) {
        return ledger.states(exercises.get(date));
    }

    @Override
    public List<Amount> boundaryAxes(int date, Ledger ledger) {
        return Stream.concat(Stream.of(price(date, ledger)), features(date, ledger).stream())
                .limit(2)
                .toList();
    }

    private Amount price(int date, Ledger ledger) {
        ledger.observations().requireOneAsset(style == Style.BERMUDAN ? "a bermudan option" : "an american option");
        return ledger.price(0, exercises.get(date));
    }

    @Override
    public boolean isContinuous() {
        return style == Style.AMERICAN;
    }

    @Override
    public double expiry() {
        return exercises.last();
    }

    @Override
    public Bermudan aged(double years) {
        European older = terms.aged(years);
        if (style == Style.BERMUDAN || expiry() == 0) {
            return new Bermudan(older, exercises.aged(years), style);
        }
        double[] shrunk = Arrays.stream(exercises.toArray())
                .map(time -> time / expiry() * older.expiry())
                .toArray();
        return new Bermudan(older, Schedule.of("exercises", shrunk), style);
    }

    @Override
    public boolean hasFloatingDates() {
        return style != Style.BERMUDAN;
    }

    @Override
    public boolean isBounded() {
        return terms.isBounded();
    }
}
