package org.montecell.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.montecell.block.Block;
import org.montecell.block.BlockFamily;
import org.montecell.block.BlockType;
import org.montecell.cell.Field;
import org.montecell.cell.Input;
import org.montecell.cell.Words;
import org.montecell.market.Schedule;
import org.montecell.numerics.Require;
import org.montecell.product.Asian;
import org.montecell.product.European;
import org.montecell.product.OptionType;
import org.montecell.product.Product;

/** The product blocks. */
public final class Products {
    public static final Field<OptionType> OPTION = Field.required(
                    "option", "Either call or put.", input -> input.keyword(OptionType.class))
            .withExample("call");
    public static final Field<Double> STRIKE =
            Field.required("strike", "The strike price.", Input::number).withExample("100");
    public static final Field<Double> EXPIRY = Field.required("expiry", "The time to expiry, in years.", Products::time)
            .withExample("1");

    private static final Field<OptionalDouble> ASIAN_STRIKE = Field.required(
                    "strike",
                    "The strike price, or floating to strike the final price at the average.",
                    Products::fixedOrFloating)
            .withExample("100");
    private static final Field<Optional<DoubleFunction<Schedule>>> FIXINGS = Field.optional(
                    "fixings",
                    "The fixings to come: a count, evenly spaced up to expiry, or a list of times.",
                    Products::dates)
            .withExample("12");
    private static final Field<Asian.Average> AVERAGE = Field.withDefault(
            "average", "arithmetic", "Either arithmetic or geometric.", input -> input.keyword(Asian.Average.class));
    private static final Field<double[]> PAST_FIXINGS =
            Field.withDefault("past_fixings", "", "A list of the prices already fixed.", Input::numbers);

    private static final BlockType<Product> EUROPEAN = new BlockType<>(
            "european",
            "A call or put on the price at expiry.",
            List.of(OPTION, STRIKE, EXPIRY),
            block -> new European(block.get(OPTION), block.get(STRIKE), block.get(EXPIRY)));
    private static final BlockType<Product> ASIAN = new BlockType<>(
            "asian",
            "A call or put on the average price, paid at expiry.",
            List.of(OPTION, ASIAN_STRIKE, EXPIRY, FIXINGS, AVERAGE, PAST_FIXINGS),
            Products::asian);

    public static final BlockFamily<Product> FAMILY = new BlockFamily<>("product", List.of(EUROPEAN, ASIAN));

    private Products() {}

    private static Product asian(Block block) {
        double expiry = block.get(EXPIRY);
        Schedule fixings =
                block.get(FIXINGS).map(dates -> dates.apply(expiry)).orElseGet(() -> Schedule.of(FIXINGS.name()));
        List<Double> past = Arrays.stream(block.get(PAST_FIXINGS)).boxed().toList();
        return new Asian(block.get(OPTION), block.get(ASIAN_STRIKE), expiry, fixings, block.get(AVERAGE), past);
    }

    /** A date's serial number, some 45,000, is the usual mistake here, and would give a plausible wrong price. */
    private static double time(Input input) {
        double years = Require.nonNegative(input.name(), input.number());
        return Require.that(years <= 1000, input.name(), years, "be at most 1000: it is a time in years, not a date");
    }

    private static OptionalDouble fixedOrFloating(Input input) {
        return Words.normalise(input.text()).equals("floating")
                ? OptionalDouble.empty()
                : OptionalDouble.of(input.number());
    }

    /** The dates, given the expiry. A lone whole number is a count, unless it is in brackets. */
    private static DoubleFunction<Schedule> dates(Input input) {
        double[] numbers = input.numbers();
        boolean bracketed = !input.spread().equals(input);
        if (numbers.length == 1 && !bracketed && numbers[0] == Math.rint(numbers[0])) {
            long count = input.wholeNumberFrom(0);
            return expiry -> Schedule.evenly(input.name(), count, expiry);
        }
        return expiry -> Schedule.of(input.name(), numbers);
    }
}
