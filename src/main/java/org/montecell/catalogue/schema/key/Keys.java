package org.montecell.catalogue.schema.key;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.schema.matrix.LabelledMatrix;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.correlation.RoundedMatrix;
import org.montecell.math.correlation.SquareMatrix;

/** The keys that several block types share, and that functions use as arguments. */
public final class Keys {
    public static final Field<Double> SPOT = number("spot", "The asset's price today.", "100");
    public static final Field<RateCurve> RATE = Field.required(
                    "rate",
                    "The continuously compounded rate, a table of time and zero rate, or a curve.",
                    Curves::rates)
            .withExample("0.05")
            .warningOf(Slips.ZERO_RATES);
    public static final Field<OptionType> OPTION = Field.required(
                    "option", "Either call or put.", input -> input.keyword(OptionType.class))
            .withExample("call");
    public static final Field<Double> STRIKE =
            number("strike", "The strike price.", "100").warningOf(Slips.PRICE_LEVEL);
    public static final Field<Double> EXPIRY = Field.required(
                    "expiry", "The time to expiry in years, or a date or tenor.", Keys::time)
            .withExample("1")
            .warningOf(Slips.EXPIRY);

    /** The closed-form functions have no valuation date. */
    public static final Field<Double> YEARS =
            Field.required(EXPIRY.name(), "The time to expiry, in years.", Keys::time);

    private static final double MAX_YEARS = 1000;
    private static final double COUNT_ROUNDING = 1e-14;

    private Keys() {}

    public static Field<Double> number(String name, String help, String example) {
        return Field.required(name, help, Input::number).withExample(example);
    }

    /** A date's serial number, some 45,000, is the usual mistake here, and would give a plausible wrong price. */
    public static double time(Input input) {
        double years = Require.nonNegative(input.name(), Times.notBeforeToday(Times.of(input)));
        return Require.that(
                years <= MAX_YEARS,
                input.name(),
                years,
                "be at most 1000: it is a time in years, not a date, unless the model has a date");
    }

    /** The dates, given the expiry. A lone whole number is a count, unless it is in brackets. One that has passed is refused. */
    public static DoubleFunction<Schedule> dates(Input input) {
        return dates(input, input.items());
    }

    /** The same, less those that have passed. */
    public static DoubleFunction<Schedule> futureDates(Input input) {
        return isCount(input)
                ? dates(input)
                : dates(
                        input,
                        input.items().stream()
                                .filter(item -> !Times.hasPassed(item))
                                .toList());
    }

    /** Those that have passed, in order. */
    public static List<LocalDate> pastDates(Input input) {
        List<Input> items = isCount(input) ? List.of() : input.items();
        double[] times = items.stream().mapToDouble(Times::signed).toArray();
        List<LocalDate> past = IntStream.range(0, times.length)
                .filter(k -> Times.hasPassed(items.get(k)))
                .mapToObj(k -> ModelTime.dateAt(times[k], input.today().orElseThrow()))
                .toList();
        for (int k = 1; k < times.length && !past.isEmpty(); k++) {
            if (times[k] <= times[k - 1]) {
                throw new InvalidInputException(
                        items.get(k).name() + " is not after the one before it, but dates must increase");
            }
        }
        return past;
    }

    private static boolean isLone(Input input) {
        return input.cells().grid().cells() == 1 && input.spread().equals(input);
    }

    /** A sheet's 0.3/0.1 shows as 3, and is a hair less. */
    public static boolean isCount(Input input) {
        double lone = isLone(input) && NumberText.isNumber(input.text()) ? input.number() : Double.NaN;
        return Math.abs(lone - Math.rint(lone)) <= COUNT_ROUNDING * Math.abs(Math.rint(lone));
    }

    private static DoubleFunction<Schedule> dates(Input input, List<Input> items) {
        if (isCount(input)) {
            long count = new Input(input.name(), Grid.of(Math.rint(input.number()))).wholeNumberFrom(0);
            return expiry -> Schedule.evenly(input.name(), count, expiry);
        }
        double[] times = items.stream().mapToDouble(Times::of).toArray();
        boolean loneTenor = times.length == 1 && isLone(input) && input.tenor().isPresent();
        return expiry -> {
            if (loneTenor && times[0] < expiry) {
                throw new InvalidInputException(
                        input.name() + " is " + input.text() + ", which could be one date or a frequency. Write ["
                                + input.text() + "] for one date, or give a count or MC.SCHEDULE");
            }
            return Times.upTo(input.name(), times, expiry);
        };
    }

    /** A matrix, or one number for every pair. It gives the matrix for an order. */
    public static IntFunction<CorrelationMatrix> correlation(Input input) {
        if (input.cells().grid().cells() > 1) {
            CorrelationMatrix matrix =
                    RoundedMatrix.read(LabelledMatrix.read(input).matrix());
            return order -> matrix;
        }
        double common =
                Require.that(Math.abs(input.number()) <= 1, input.name(), input.number(), "lie between -1 and 1");
        return order -> {
            SquareMatrix.requireOrder(order);
            return RoundedMatrix.read(new SquareMatrix(IntStream.range(0, order)
                    .mapToObj(i -> IntStream.range(0, order)
                            .mapToDouble(j -> i == j ? 1 : common)
                            .toArray())
                    .toArray(double[][]::new)));
        };
    }

    /** A list with a value for each of so many things, or one value for them all. */
    public static double[] oneForEach(Input input, int count, String things) {
        double[] values = input.numbers();
        if (values.length != 1 && values.length != count) {
            throw new InvalidInputException(
                    input.name() + " has " + values.length + " values, but there are " + count + " " + things);
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> values[values.length == 1 ? 0 : i])
                .toArray();
    }

    public static Field<OptionalInt> optionalCount(String name, String help, long least) {
        return Field.withDefault(
                name,
                "",
                help,
                input -> input.grid().isBlank()
                        ? OptionalInt.empty()
                        : OptionalInt.of((int) Math.min(Integer.MAX_VALUE, input.wholeNumberFrom(least))));
    }
}
