package org.montecell.finance.product.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.ExercisableProduct;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.expression.Expression;

/**
 * A call or put that may be exercised on any of several dates.
 *
 * @param steadyUntil as an American ages, its dates up to this time stay, and the later ones close up
 */
public record Bermudan(European terms, Schedule exercises, Style style, double steadyUntil)
        implements ExercisableProduct {
    /** So many dates, ever closer together, take the place of half as many even ones after today. */
    private static final int CLOSE_DATES = 24;

    /** With more breaks than this, each is too slight to gather exercise. */
    private static final int MOST_BREAKS = 400;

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

    public Bermudan(European terms, Schedule exercises, Style style) {
        this(terms, exercises, style, 0);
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

    /** Exercise gathers just where the carry changes, as on the eve of a dividend. */
    @Override
    public Bermudan alignedTo(Schedule breaks) {
        double[] inside = Arrays.stream(breaks.toArray())
                .filter(time -> time < expiry() * (1 - 1e-6))
                .toArray();
        if (!isContinuous() || inside.length == 0 || inside.length > MOST_BREAKS) {
            return this;
        }
        // A date gives way to a break beside it, but never today or the expiry.
        DoubleStream kept = IntStream.range(0, exercises.size())
                .filter(date -> date == 0 || date == exercises.size() - 1 || !hasBreakNear(date, breaks))
                .mapToDouble(exercises::get);
        return new Bermudan(
                terms,
                Schedule.of(
                        "exercises",
                        DoubleStream.concat(kept, Arrays.stream(inside))
                                .sorted()
                                .distinct()
                                .toArray()),
                style,
                inside[inside.length - 1]);
    }

    private boolean hasBreakNear(int date, Schedule breaks) {
        double reach = 0.4 * (exercises.get(date) - exercises.get(date - 1));
        return breaks.countUpTo(exercises.get(date) - reach) < breaks.countUpTo(exercises.get(date) + reach);
    }

    /**
     * A diffusion overshoots the boundary between dates, with a variance of a quarter of a step's. That costs a quarter
     * of a step's carry, which an American is given back. Where the carry changes, the smaller step's counts.
     */
    @Override
    public Expression intrinsic(int date, PayoffBuilder builder) {
        Expression plain = terms.option().intrinsic(price(date, builder), terms.strike());
        if (!isContinuous()
                || date == 0
                || date == exercises.size() - 1
                || !builder.observations().hasForwards()) {
            return plain;
        }
        Expression carry = plain.minus(carried(date, date, builder)
                .orElseThrow()
                .max(carried(date, date - 1, builder).orElseThrow()));
        return plain.plus(carry.positivePart().times(0.25));
    }

    @Override
    public Optional<Expression> deferred(int date, PayoffBuilder builder) {
        return carried(date, date, builder);
    }

    /** What the price on a date would be worth if exercise were put off over the step that starts on another. */
    private Optional<Expression> carried(int date, int step, PayoffBuilder builder) {
        double from = exercises.get(step);
        double to = exercises.get(step + 1);
        return builder.growth(0, from, to)
                .map(growth -> terms.option()
                        .intrinsic(price(date, builder).times(growth), terms.strike())
                        .times(builder.deflator(to).over(builder.deflator(from))));
    }

    @Override
    public Expression surprise(int date, PayoffBuilder builder) {
        double next = exercises.get(date + 1);
        return builder.paid(
                builder.priceSurprise(0, exercises.get(date), next)
                        .times(terms.option().sign()),
                next);
    }

    @Override
    public List<Expression> features(int date, PayoffBuilder builder) {
        return builder.states(exercises.get(date));
    }

    @Override
    public List<Expression> boundaryAxes(int date, PayoffBuilder builder) {
        return Stream.concat(Stream.of(price(date, builder)), features(date, builder).stream())
                .limit(2)
                .toList();
    }

    private Expression price(int date, PayoffBuilder builder) {
        builder.observations().requireOneAsset(style == Style.BERMUDAN ? "a bermudan option" : "an american option");
        return builder.price(0, exercises.get(date));
    }

    @Override
    public boolean isContinuous() {
        return style == Style.AMERICAN;
    }

    @Override
    public Bermudan aged(double years) {
        European older = terms.aged(years);
        if (style == Style.BERMUDAN || expiry() == 0) {
            return new Bermudan(older, exercises.aged(years), style);
        }
        double[] shrunk = Arrays.stream(exercises.toArray())
                .map(time -> time <= steadyUntil
                        ? time
                        : time == expiry()
                                ? older.expiry()
                                : time - years * (time - steadyUntil) / (expiry() - steadyUntil))
                .toArray();
        return new Bermudan(older, Schedule.of("exercises", shrunk), style, steadyUntil);
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(new European(terms.option(), terms.strike(), expiry()));
    }

    @Override
    public boolean hasFloatingDates() {
        return style != Style.BERMUDAN;
    }

    @Override
    public PayoffShape shape() {
        return terms.shape();
    }
}
