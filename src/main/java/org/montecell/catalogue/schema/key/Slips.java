package org.montecell.catalogue.schema.key;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Slip;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.catalogue.schema.date.IndexKeys;
import org.montecell.finance.date.RateIndex;
import org.montecell.math.check.Decimals;

/** The slips of units that several keys share, and the parts that others are built from. Each limit is beyond what desks trade. */
public final class Slips {
    /** Above the Turkish lira's rates. */
    private static final double MOST_RATE = 0.6;

    private static final double LEAST_RATE = -0.1;

    /** Above the volatilities of crypto assets and of the VIX. */
    private static final double MOST_VOL = 3;

    /** A table's times. Insurers' curves run to 150 years. */
    public static final Slip PILLARS = (value, context) -> Arrays.stream(times(value))
            .filter(time -> time > 150 && (time <= DateText.MOST_YEARS || !isDated(context)))
            .mapToObj(time -> "has a time of " + shown(time) + " years, which looks like "
                    + (time > 10_000 ? "a date" : "days or months"))
            .findFirst();

    public static final Slip RATE = each(rate -> rate > MOST_RATE || rate < LEAST_RATE, Slips::asPercentage);
    public static final Slip ZERO_RATES =
            PILLARS.or(Slips::discountFactors).or(RATE).or(Slips::projectionCurve);
    public static final Slip DIVIDEND = PILLARS.or(Slips::dividends);

    /** For a volatility that may rightly be tiny. */
    public static final Slip HIGH_VOL = PILLARS.or(each(vol -> vol >= MOST_VOL, Slips::asPercentage));

    /** Of an asset. Even a pegged currency's is seldom below 0.4%. */
    public static final Slip ASSET_VOL = HIGH_VOL.or(all(
            vol -> vol > 0 && vol < 0.004,
            vol -> "is only " + shown(100 * vol) + "% a year, and may have been divided by 100 twice"));

    /** Of an interest rate, in proportion to it. */
    public static final Slip LOGNORMAL_RATE_VOL = HIGH_VOL.or(all(
            vol -> vol > 0 && vol < 0.02,
            vol -> "looks like a normal volatility, but is a share of the rate here, such as 0.2"));

    /** In units of the rate. 500 basis points a year is beyond any swaption market. */
    public static final Slip NORMAL_RATE_VOL = PILLARS.or(
            each(
                    vol -> Math.abs(vol) > 0.05,
                    vol -> Math.abs(vol) >= 5
                            ? "looks like basis points: write " + shown(vol) + "bp or " + shown(vol / 1e4)
                            : "looks like a lognormal volatility or a percentage, but is in units of the rate here: 0.01 is 100bp a year"));

    /** A strike or a barrier, as a share of the spot where a price is meant. A normal asset's spot sets no scale. */
    public static final Slip PRICE_LEVEL = (value, context) -> {
        double spot = number(context.model().apply("spot")).orElse(0);
        return each(
                        level -> spot > 0
                                && (level > 10 * spot || level < spot / 10)
                                && ((level >= 0.5 && level <= 1.5) || (level >= 50 && level <= 150)),
                        level -> "is far from the spot of " + shown(spot) + ", and looks like a "
                                + (level < 50 ? "share" : "percentage") + " of it: write the price itself")
                .where(keys -> !keys.model().apply("type").isWord("bachelier"))
                .in(value, context);
    };

    /** Options on assets are seldom written for 30 years, but often for 30 days. Swaptions run longer. */
    public static final Slip EXPIRY = timeFrom(30).where(Slips::hasAssets).or(timeFrom(51));

    public static final Slip TENOR = each(
            tenor -> tenor >= 2,
            tenor ->
                    "is the years in each period, but looks like months, payments a year or the whole term: half-yearly is 0.5");

    private Slips() {}

    /** The first of a key's numbers that is suspect. {@code words} follow "which". */
    public static Slip each(DoublePredicate suspect, DoubleFunction<String> words) {
        return (value, context) -> {
            double[] numbers = values(value);
            return Arrays.stream(numbers)
                    .filter(suspect)
                    .mapToObj(number ->
                            (numbers.length > 1 ? "has " : "is ") + shown(number) + ", which " + words.apply(number))
                    .findFirst();
        };
    }

    /** The same, if every one of its numbers is. */
    public static Slip all(DoublePredicate suspect, DoubleFunction<String> words) {
        return (value, context) -> Arrays.stream(values(value)).allMatch(suspect)
                ? each(suspect, words).in(value, context)
                : Optional.empty();
    }

    /** A decimal that is at least this in size. */
    public static Slip percentageFrom(double size) {
        return each(number -> Math.abs(number) >= size, Slips::asPercentage);
    }

    public static Slip timeFrom(double years) {
        return each(
                time -> time >= years && time <= DateText.MOST_YEARS,
                time -> "is in years, but looks like days or months: " + shown(time) + " days is "
                        + Decimals.rounded(time / 365, 4));
    }

    /** A key's number, if it has just one. */
    public static OptionalDouble number(Input key) {
        double[] numbers = values(key);
        return numbers.length == 1 ? OptionalDouble.of(numbers[0]) : OptionalDouble.empty();
    }

    /** A key's numbers, less a table's times and a surface's prices. Words, such as floating, are passed over. */
    public static double[] values(Input key) {
        Grid grid = key.cells().grid();
        return isTable(key)
                ? numbers(grid.slice(key.name().equals("surface") ? 1 : 0, grid.rows(), 1, grid.columns()))
                : numbers(grid);
    }

    /** A table's first column. A number or a list has none. */
    public static double[] times(Input key) {
        Grid grid = key.cells().grid();
        return isTable(key) ? numbers(grid.slice(0, grid.rows(), 0, 1)) : new double[0];
    }

    public static double[] numbers(Grid grid) {
        return IntStream.range(0, grid.cells())
                .mapToObj(index ->
                        grid.get(index / grid.columns(), index % grid.columns()).display())
                .filter(text -> NumberText.isNumber(text) && !NumberText.isAmbiguous(text))
                .mapToDouble(text -> NumberText.parse("a value", text))
                .toArray();
    }

    public static String shown(double number) {
        return Decimals.rounded(number, 6);
    }

    private static boolean isTable(Input key) {
        Grid grid = key.cells().grid();
        return grid.columns() > 1 && (grid.rows() > 1 || key.isWrittenAsRows());
    }

    private static boolean isDated(Slip.Context context) {
        return !context.model().apply("date").grid().isBlank()
                || Stream.of("rate", "projection", "dividend")
                        .anyMatch(key ->
                                CurveBlock.find(context.model().apply(key)).isPresent());
    }

    private static Optional<String> projectionCurve(Input rate, Slip.Context context) {
        return CurveBlock.find(rate)
                .filter(curve -> curve.hasDiscountCurve() && rate.name().equals("rate"))
                .map(
                        curve ->
                                "is a curve with a discount curve of its own, but discounts here: give that one as rate, and this as projection");
    }

    /** An index that is not the one whose curve will project it. */
    public static Optional<String> otherIndex(Input given, Slip.Context context) {
        RateIndex index = IndexKeys.index(given);
        Input projection = context.model().apply("projection");
        Optional<RateIndex> projected = CurveBlock.find(projection).map(CurveBlock.Curve::index);
        boolean onRate = projection.grid().isBlank()
                || (index.isOvernight()
                        && projected.filter(other -> !other.isOvernight()).isPresent());
        return (onRate ? CurveBlock.find(context.model().apply("rate")).map(CurveBlock.Curve::index) : projected)
                .filter(other -> other != index)
                .map(other -> "is " + Words.of(index) + ", but is projected on a curve of " + Words.of(other));
    }

    private static boolean hasAssets(Slip.Context context) {
        return !context.model().apply("spot").grid().isBlank()
                || !context.model().apply("initial").grid().isBlank();
    }

    private static String asPercentage(double number) {
        return "means " + shown(100 * number) + "%, and looks like a percentage: write " + shown(number) + "% or "
                + shown(number / 100);
    }

    /** They start near 1, and are what some ordinary rates would give. Percentages that rise are not. */
    private static Optional<String> discountFactors(Input curve, Slip.Context context) {
        double[] times = times(curve);
        double[] values = values(curve);
        if (times.length == 0 || times.length != values.length) {
            return Optional.empty();
        }
        int last = values.length - 1;
        boolean likely = values[0] > (times[0] >= 5 && values[last] < values[0] ? 0.3 : MOST_RATE)
                && (values[last] <= values[0] || values[0] > 0.98)
                && IntStream.rangeClosed(0, last)
                        .allMatch(k -> values[k] <= StrictMath.exp(0.02 * times[k])
                                && values[k] >= StrictMath.exp(-MOST_RATE * times[k]));
        return likely
                ? Optional.of("has " + shown(values[last]) + " at time " + shown(times[last])
                        + ", and looks like discount factors, but holds zero rates: write -LN(factor)/time")
                : Optional.empty();
    }

    /** A yield can be very high to a date just after a payment, but takes little of the price. Cash amounts often repeat. */
    private static Optional<String> dividends(Input curve, Slip.Context context) {
        double[] times = times(curve);
        double[] values = values(curve);
        if (times.length != values.length) {
            return each(
                            amount -> Math.abs(amount) > MOST_RATE,
                            amount -> asPercentage(amount) + ", or for cash use forwards")
                    .in(curve, context);
        }
        boolean repeats =
                values.length > 1 && DoubleStream.of(values).allMatch(amount -> amount == values[0] && amount >= 0.15);
        return IntStream.range(0, values.length)
                .filter(k -> repeats || (Math.abs(values[k]) > MOST_RATE && Math.abs(values[k]) * times[k] > 0.1))
                .mapToObj(k -> "has " + shown(values[k]) + ", which is a yield of " + shown(100 * values[k])
                        + "% a year, and looks like a cash amount or a percentage: for cash dividends use forwards")
                .findFirst();
    }
}
