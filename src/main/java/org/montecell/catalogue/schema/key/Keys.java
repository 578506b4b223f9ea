package org.montecell.catalogue.schema.key;

import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.matrix.LabelledMatrix;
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
                    "rate", "The continuously compounded rate, or a table of time and zero rate.", Curves::rates)
            .withExample("0.05")
            .warningOf(Slips.ZERO_RATES);
    public static final Field<OptionType> OPTION = Field.required(
                    "option", "Either call or put.", input -> input.keyword(OptionType.class))
            .withExample("call");
    public static final Field<Double> STRIKE =
            number("strike", "The strike price.", "100").warningOf(Slips.PRICE_LEVEL);
    public static final Field<Double> EXPIRY = Field.required("expiry", "The time to expiry, in years.", Keys::time)
            .withExample("1")
            .warningOf(Slips.EXPIRY);

    private static final double MAX_YEARS = 1000;
    private static final double COUNT_ROUNDING = 1e-14;

    private Keys() {}

    public static Field<Double> number(String name, String help, String example) {
        return Field.required(name, help, Input::number).withExample(example);
    }

    /** A date's serial number, some 45,000, is the usual mistake here, and would give a plausible wrong price. */
    public static double time(Input input) {
        double years = Require.nonNegative(input.name(), Times.notBeforeToday(input.number()));
        return Require.that(
                years <= MAX_YEARS, input.name(), years, "be at most 1000: it is a time in years, not a date");
    }

    /** The dates, given the expiry. A lone whole number is a count, unless it is in brackets. */
    public static DoubleFunction<Schedule> dates(Input input) {
        double[] numbers = input.numbers();
        boolean bracketed = !input.spread().equals(input);
        // A sheet's 0.3/0.1 shows as 3, and is a hair less.
        double lone = numbers.length == 1 && !bracketed ? numbers[0] : Double.NaN;
        double whole = Math.rint(lone);
        if (Math.abs(lone - whole) <= COUNT_ROUNDING * Math.abs(whole)) {
            long count = new Input(input.name(), Grid.of(whole)).wholeNumberFrom(0);
            return expiry -> Schedule.evenly(input.name(), count, expiry);
        }
        return expiry -> Times.upTo(input.name(), numbers, expiry);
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
